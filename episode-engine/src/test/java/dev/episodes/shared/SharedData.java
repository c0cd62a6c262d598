package dev.episodes.shared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Settings;
import dev.episodes.input.CorpusReader;
import dev.episodes.sequence.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The folder of public corpora and expected results that {@code -Depisodes.data} names. */
final class SharedData {
  static final String TAG = "shared-data";

  private SharedData() {}

  static Path path(String name) {
    return Path.of(System.getProperty("checkout", ""))
        .resolve(System.getProperty("episodes.data"))
        .resolve(name);
  }

  static Corpus labelled(String corpus, String part) {
    return CorpusReader.read(
        path("data/" + corpus + "/" + part + ".tsv"),
        Settings.of(Map.of("analyzer", "whitespace")).input());
  }

  /** Returns the cells of an expected file, without its header. */
  static List<List<String>> rows(String name) throws IOException {
    return Files.readAllLines(path("expected/" + name)).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  /** Unpacks the movie reviews, and returns the folder that holds a folder for each label. */
  static Path reviews(Path folder) throws IOException, InterruptedException {
    Process tar =
        new ProcessBuilder(
                "tar",
                "xzf",
                path("data/movie-reviews/reviews.tar.gz").toString(),
                "-C",
                folder.toString())
            .start();
    assertThat(tar.waitFor()).isZero();
    return folder.resolve("txt_sentoken");
  }
}
