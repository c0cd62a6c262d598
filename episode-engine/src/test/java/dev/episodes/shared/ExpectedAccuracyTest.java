package dev.episodes.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.episodes.Episodes;
import dev.episodes.Settings;
import dev.episodes.classify.Evaluation;
import dev.episodes.classify.Evaluator;
import dev.episodes.classify.Splits;
import dev.episodes.classify.WordVectors;
import dev.episodes.input.CorpusReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(SharedData.TAG)
class ExpectedAccuracyTest {
  @ParameterizedTest
  @ValueSource(strings = {"r8", "webkb", "20ng"})
  void onTheTestCorpus(String name) throws IOException {
    Optional<WordVectors> vectors =
        Optional.of(SharedData.path("data/vectors/" + name + ".bin"))
            .filter(Files::exists)
            .map(file -> WordVectors.read(file, word -> true));
    assertReproduced(
        name,
        false,
        vectors,
        Splits.fixed(SharedData.labelled(name, "train"), SharedData.labelled(name, "test")));
  }

  @Test
  void onTheReviewsOriginalFolds(@TempDir Path folder) throws IOException, InterruptedException {
    Settings settings =
        Settings.of(
            Map.of("tokenPattern", "[a-z]+", "minTokenLength", "3", "stopWords", "and,the"));
    assertReproduced(
        "movie-reviews",
        true,
        Optional.empty(),
        Splits.folds(CorpusReader.read(SharedData.reviews(folder), settings.input()), 10));
  }

  private static void assertReproduced(
      String name, boolean binary, Optional<WordVectors> vectors, Splits splits)
      throws IOException {
    Evaluation evaluation =
        new Evaluator("episodes", part -> Episodes.mine(part).dictionary(), binary, vectors)
            .evaluate(splits, step -> {});
    assertThat(SharedData.rows("accuracy.tsv"))
        .filteredOn(row -> row.get(0).equals(name))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              Evaluation.Result result =
                  evaluation.results().stream()
                      .filter(
                          found ->
                              found.dictionary().equals(row.get(1))
                                  && found.classifier().equals(row.get(3)))
                      .findFirst()
                      .orElseThrow();
              assertThat(result.size()).isCloseTo(Integer.parseInt(row.get(2)), within(1));
              assertThat(new double[] {result.accuracy(), result.macroF(), result.weightedF()})
                  .containsExactly(
                      row.stream().skip(4).mapToDouble(Double::parseDouble).toArray(),
                      within(row.get(3).equals("nb") ? 0.1 : 0.5));
            });
  }
}
