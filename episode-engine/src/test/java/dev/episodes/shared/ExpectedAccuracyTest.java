package dev.episodes.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.episodes.Settings;
import dev.episodes.classify.Evaluation;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the paper's dictionary and its rivals with scikit-learn's figures for them. */
@Tag(SharedData.TAG)
class ExpectedAccuracyTest {
  @ParameterizedTest
  @EnumSource(names = {"R8", "WEBKB", "NEWSGROUPS", "REVIEWS"})
  void theFiguresAreReproduced(LabelledCorpus corpus) throws IOException {
    Evaluation evaluation = corpus.evaluate(Settings.defaults().dictionary());
    assertThat(SharedData.rows("accuracy.tsv"))
        .filteredOn(row -> row.get(0).equals(corpus.folder))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              Evaluation.Result result = LabelledCorpus.result(evaluation, row.get(1), row.get(3));
              assertThat(result.size()).isCloseTo(Integer.parseInt(row.get(2)), within(1));
              assertThat(new double[] {result.accuracy(), result.macroF(), result.weightedF()})
                  .containsExactly(
                      row.stream().skip(4).mapToDouble(Double::parseDouble).toArray(),
                      within(row.get(3).equals("nb") ? 0.1 : 0.5));
            });
  }
}
