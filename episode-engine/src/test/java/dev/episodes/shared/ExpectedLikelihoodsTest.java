package dev.episodes.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.episodes.Samples;
import dev.episodes.model.Noise;
import dev.episodes.model.PairCounts;
import dev.episodes.model.PairModel;
import dev.episodes.sequence.Corpus;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag(SharedData.TAG)
class ExpectedLikelihoodsTest {
  @Test
  void allRowsOfTheIndependentImplementationMatch() throws IOException {
    assertThat(SharedData.rows("hmm.tsv"))
        .hasSize(207)
        .allSatisfy(
            row -> {
              Noise noise = new Noise(Integer.parseInt(row.get(3)), Double.parseDouble(row.get(2)));
              PairModel model =
                  new PairModel(Samples.letters(row.get(0)), Samples.letters(row.get(1)), noise);
              Corpus corpus = Corpus.of(row.get(4).replace("", " "));
              PairCounts counts = PairCounts.of(corpus, model.alpha(), model.beta());
              double[] found = {
                counts.alphaFrequency(),
                counts.betaFrequency(),
                (double) counts.fewestShared(),
                model.viterbi(corpus),
                model.completeViterbi(corpus),
                model.forward(corpus),
                counts.closedForm(noise)
              };
              assertThat(found)
                  .containsExactly(
                      row.stream().skip(5).mapToDouble(Double::parseDouble).toArray(),
                      within(1e-8));
            });
  }
}
