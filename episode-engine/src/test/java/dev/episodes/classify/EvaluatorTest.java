package dev.episodes.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.episodes.Episodes;
import dev.episodes.dictionary.Dictionary;
import dev.episodes.dictionary.Labels;
import dev.episodes.dictionary.Weighting;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluatorTest {
  private final Corpus corpus = labelled(12, 24);

  @Test
  void foldsAreStratifiedAndTestEachSequenceOnce() {
    Splits splits = Splits.folds(corpus, 4);
    List<String> tested = new ArrayList<>();
    for (int fold = 0; fold < 4; fold++) {
      Splits.Split split = splits.get(fold);
      assertThat(Labels.of(split.test()).members(0)).hasSize(3);
      assertThat(ids(split.training())).hasSize(27).doesNotContainAnyElementsOf(ids(split.test()));
      tested.addAll(ids(split.test()));
    }
    assertThat(tested).containsExactlyInAnyOrderElementsOf(ids(corpus));
  }

  @Test
  void randomSplitsAreSeededAndKeepTheTestCorpussShape() {
    Splits splits = Splits.random(corpus, labelled(5, 2), 2, 7);
    assertThat(Labels.of(splits.get(0).test()).members(0)).hasSize(5);
    assertThat(splits.get(0))
        .isEqualTo(Splits.random(corpus, labelled(5, 2), 2, 7).get(0))
        .isNotEqualTo(splits.get(1));
    assertThat(Splits.random(corpus, 1, 7).get(0).test().sequenceCount()).isEqualTo(12);
  }

  @Test
  void minesTheTrainingPartAlone() {
    List<Integer> seen = new ArrayList<>();
    Evaluation evaluation =
        new Evaluator(
                "episodes",
                part -> {
                  seen.add(part.sequenceCount());
                  return Episodes.mine(part).dictionary();
                },
                false,
                Optional.empty())
            .evaluate(Splits.folds(corpus, 3), step -> {});
    assertThat(seen).containsExactly(24, 24, 24);
    assertThat(evaluation.results())
        .map(Evaluation.Result::dictionary)
        .containsOnly("full", "episodes", "top-df", "chi2");
    assertThat(evaluation.results()).map(Evaluation.Result::accuracy).containsOnly(100.0);
    assertThat(evaluation.toJson()).contains("\"macroF\": 100.00");
  }

  @Test
  void scoresAverageOverLabels() {
    ClassifierScores scores =
        ClassifierScores.of(List.of("a", "a", "a", "b"), List.of("a", "a", "c", "b"));
    assertThat(scores.accuracy()).isEqualTo(75);
    assertThat(scores.macroF()).isCloseTo(60, within(1e-9));
    assertThat(scores.weightedF()).isCloseTo(85, within(1e-9));
  }

  @Test
  void saysWhyACorpusCannotBeEvaluated() {
    assertThatThrownBy(() -> Splits.folds(Corpus.of("a", "b"), 2))
        .hasMessageContaining("has no labels");
    assertThatThrownBy(() -> Splits.folds(labelled(4, 0), 2))
        .hasMessageContaining("nothing to tell apart");
    assertThatThrownBy(() -> Splits.folds(corpus, 25)).hasMessageContaining("Set it from 2 to 24");
    assertThatThrownBy(() -> Splits.fixed(corpus, corpus.concat(Corpus.of("a"))))
        .hasMessageContaining("a sequence without a label");
  }

  @Test
  void averagesSkipWordsWithoutAVector(@TempDir Path folder) throws IOException {
    WordVectors vectors =
        WordVectors.read(
            Files.writeString(folder.resolve("v"), "red 3 0\nsky 0 3\n"), word -> true);
    Dictionary dictionary = Episodes.mine(corpus).dictionary();
    assertThat(
            vectors
                .averages(
                    dictionary, List.of(dictionary.vector("red red sky wine", Weighting.COUNTS)))
                .get(0)
                .toArray())
        .containsExactly(2, 1);
  }

  private static List<String> ids(Corpus corpus) {
    return IntStream.range(0, corpus.sequenceCount()).mapToObj(corpus::id).toList();
  }

  private static Corpus labelled(int drinks, int weather) {
    CorpusBuilder builder = Corpus.builder();
    for (int i = 0; i < drinks + weather; i++) {
      int sequence = builder.addSequence("" + i, i < drinks ? "drink" : "weather");
      (i < drinks ? List.of("red", "wine") : List.of("blue", "sky"))
          .forEach(word -> builder.add(sequence, word));
    }
    return builder.build();
  }
}
