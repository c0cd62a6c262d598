package dev.episodes.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.Outputs;
import dev.episodes.Settings;
import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.input.Analysis;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryTest {
  private static final Corpus CORPUS =
      Corpus.of("new york ".repeat(6) + "rare", "new york new", "old");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"episodes, new|york", "phrases, new|new -1-> york|york", "full, new|old|rare|york"})
  void eachKindHasItsEntries(String kind, String entries) {
    assertThat(String.join("|", mine(Map.of("dictionary", kind)).dictionary().entries()))
        .isEqualTo(entries);
  }

  @Test
  void vectorsFollowThePapersWeights() {
    Dictionary dictionary = mine(Map.of("dictionary", "full")).dictionary();
    String text = "New, NEW and old.";
    assertThat(dictionary.vector(text, Weighting.COUNTS).toArray()).containsExactly(2, 1, 0, 0);
    assertThat(dictionary.vector(text, Weighting.BINARY).toArray()).containsExactly(1, 1, 0, 0);
    double first = 2 * (Math.log(4 / 3.0) + 1);
    double second = Math.log(4 / 2.0) + 1;
    double length = Math.hypot(first, second);
    assertThat(dictionary.vector(text, Weighting.TF_IDF).toArray())
        .containsExactly(new double[] {first / length, second / length, 0, 0}, within(1e-12));
    assertThat(dictionary.vector("", Weighting.TF_IDF).size()).isZero();
    assertThat(dictionary.vector("x".repeat(20_000) + " old", Weighting.COUNTS))
        .hasToString("{1=1.0}");
    assertThat(dictionary.vector(List.of("", "\uD800", "old"), Weighting.COUNTS))
        .hasToString("{1=1.0}");
  }

  @Test
  void aWordThatLooksLikeAPhraseStaysAWord() {
    List<Episode> entries =
        List.of(
            Episode.of("a -1-> b"),
            Episode.parse("a -1-> b"),
            Episode.of("'a'"),
            Episode.of("'tis"),
            Episode.of("x\ny"),
            Episode.of("x y"));
    Corpus corpus = Corpus.ofTokens(List.of(List.of("a -1-> b", "a", "b", "a", "b")));
    Dictionary dictionary =
        Dictionary.of(entries, corpus, Analysis.of("whitespace"), Frequency.DISTINCT);
    assertThat(dictionary.entries())
        .containsExactly("'\\'a\\''", "'a -1-> b'", "'tis", "'x\\ny'", "a -1-> b", "x y");
    assertThat(IntStream.range(0, 6).mapToObj(dictionary::entry))
        .containsExactlyInAnyOrderElementsOf(entries);
    assertThat(dictionary.vectors(corpus, Weighting.COUNTS).get(0)).hasToString("{1=1.0, 4=2.0}");
  }

  @Test
  void loadsByNameWithTheBuildsAnalysisOnAnyThread() throws IOException {
    Dictionary built =
        store(
            Map.of(
                "analyzer",
                "english",
                "stopWords",
                "big, bad",
                "minTokenLength",
                "2",
                "tokenPattern",
                "[a-z]+",
                "dictionary",
                "phrases"));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Dictionary loaded = Dictionary.load("cities", loader);
      String text = "The NEW big 7 x Yorks";
      assertThat(loaded.vector(text, Weighting.COUNTS).toArray()).containsExactly(1, 1, 1);
      assertThat(
              IntStream.range(0, 500)
                  .parallel()
                  .mapToObj(i -> loaded.vector(text, Weighting.TF_IDF)))
          .containsOnly(built.vector(text, Weighting.TF_IDF));
      assertThatThrownBy(() -> Dictionary.load("towns", loader))
          .hasMessageContaining("episodes/towns/manifest.json is not on the class path");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dictionary.txt | york               | jersey             | It was edited
      manifest.json  | "formatVersion": 1 | "formatVersion": 9 | newer than version 2
      manifest.json  | "sequences"        | "other"            | /corpus/sequences is missing
      manifest.json  | "standard"         | "elvish"           | has no analyzer "elvish"
      manifest.json  | "mining": {        | "mining":          | it is not valid JSON
      """)
  void aChangedFileIsRefused(String file, String before, String after, String message)
      throws IOException {
    store(Map.of());
    Path path = folder.resolve("episodes/cities/" + file);
    Files.writeString(path, Files.readString(path).replace(before, after));
    assertThatThrownBy(() -> Dictionary.read(path.getParent()))
        .isInstanceOf(EpisodesException.class)
        .hasMessageContainingAll(file, message);
  }

  private static Findings mine(Map<String, String> parameters) {
    return Episodes.mine(CORPUS, Settings.of(parameters));
  }

  private Dictionary store(Map<String, String> parameters) throws IOException {
    Findings findings = mine(parameters);
    Path resources = Files.createDirectories(folder.resolve("episodes/cities"));
    for (Map.Entry<String, String> file : Outputs.resources(findings).entrySet()) {
      Files.writeString(resources.resolve(file.getKey()), file.getValue());
    }
    return findings.dictionary();
  }
}
