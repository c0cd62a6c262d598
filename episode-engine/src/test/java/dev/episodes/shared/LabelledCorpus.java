package dev.episodes.shared;

import dev.episodes.Episodes;
import dev.episodes.Settings;
import dev.episodes.classify.Evaluation;
import dev.episodes.classify.Evaluator;
import dev.episodes.classify.Splits;
import dev.episodes.classify.WordVectors;
import dev.episodes.dictionary.DictionarySettings;
import dev.episodes.dictionary.Labels;
import dev.episodes.input.CorpusReader;
import dev.episodes.sequence.Corpus;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The corpora of the manual's page on accuracy. Each evaluation is run once, for all tests. */
enum LabelledCorpus {
  R8("r8"),
  WEBKB("webkb"),
  NEWSGROUPS("20ng"),
  REVIEWS("movie-reviews"),
  SENTENCES("mr"),
  UNEQUAL_NEWSGROUPS("20ng");

  private static final Map<Run, CompletableFuture<Evaluation>> RUNS = new ConcurrentHashMap<>();

  /** The name of its folder, and of its rows in the expected files. */
  final String folder;

  private record Run(LabelledCorpus corpus, DictionarySettings dictionary) {}

  LabelledCorpus(String folder) {
    this.folder = folder;
  }

  static Evaluation.Result result(Evaluation evaluation, String dictionary, String classifier) {
    return evaluation.results().stream()
        .filter(row -> row.dictionary().equals(dictionary) && row.classifier().equals(classifier))
        .findFirst()
        .orElseThrow();
  }

  /** Evaluates a dictionary on the corpus's test file, or on its original folds. */
  Evaluation evaluate(DictionarySettings dictionary) {
    CompletableFuture<Evaluation> mine = new CompletableFuture<>();
    CompletableFuture<Evaluation> first = RUNS.putIfAbsent(new Run(this, dictionary), mine);
    return (first != null
            ? first
            : mine.completeAsync(() -> evaluate(dictionary, splits()), Runnable::run))
        .join();
  }

  Evaluation evaluate(DictionarySettings dictionary, Splits splits) {
    Settings usual = Settings.defaults();
    Settings settings = new Settings(usual.input(), usual.mining(), dictionary);
    Optional<WordVectors> vectors =
        Optional.of(SharedData.path("data/vectors/" + folder + ".bin"))
            .filter(file -> dictionary.equals(usual.dictionary()) && Files.exists(file))
            .map(file -> WordVectors.read(file, word -> true));
    return new Evaluator(
            dictionary.kind().toString(),
            part -> Episodes.mine(part, settings).dictionary(),
            this == REVIEWS,
            vectors)
        .evaluate(splits, step -> {});
  }

  /** Reads {@code train} or {@code test}. */
  Corpus read(String part) {
    return switch (this) {
      case SENTENCES ->
          CorpusReader.read(
              SharedData.path("data/mr/" + part + ".tsv"), Settings.defaults().input());
      case UNEQUAL_NEWSGROUPS -> unequal(NEWSGROUPS.read(part));
      default -> SharedData.labelled(folder, part);
    };
  }

  private Splits splits() {
    if (this != REVIEWS) {
      return Splits.fixed(read("train"), read("test"));
    }
    Settings words =
        Settings.of(
            Map.of("tokenPattern", "[a-z]+", "minTokenLength", "3", "stopWords", "and,the"));
    return Splits.folds(
        CorpusReader.read(SharedData.path("data/movie-reviews/reviews.tar.gz"), words.input()), 10);
  }

  /** Keeps all of the first label, and of each next one four fifths of the share before. */
  private static Corpus unequal(Corpus corpus) {
    Labels labels = Labels.of(corpus);
    return corpus.select(
        IntStream.range(0, labels.names().size())
            .flatMap(
                c ->
                    Arrays.stream(labels.members(c))
                        .limit(Math.round(labels.members(c).length * StrictMath.pow(0.8, c))))
            .toArray());
  }
}
