package dev.episodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.episodes.Samples;
import dev.episodes.episode.Episode;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairModelTest {
  private static final List<String> ALPHABET = List.of("A", "B", "C", "D", "E");
  private static final PairModel FIGURE_4 =
      new PairModel(Samples.letters("ABC"), Samples.letters("DBE"), new Noise(7, 0.3));

  @Provide
  Arbitrary<PairModel> models() {
    Arbitrary<Episode> episodes =
        Arbitraries.of(ALPHABET)
            .list()
            .uniqueElements()
            .ofMinSize(1)
            .ofMaxSize(4)
            .map(types -> Samples.letters(String.join("", types)));
    return Combinators.combine(episodes, episodes, Arbitraries.doubles().between(0.01, 0.38))
        .as((alpha, beta, eta) -> new PairModel(alpha, beta, new Noise(5, eta)));
  }

  @Provide
  Arbitrary<List<String>> sequences() {
    return Arbitraries.of(ALPHABET).list().ofMaxSize(10);
  }

  @Property(seed = "10", tries = 200)
  void everyRowSumsToOne(@ForAll("models") PairModel model) {
    assertThat(model.states()).hasSize(4 * model.alpha().size() * model.beta().size() + 1);
    assertThat(
            Stream.concat(
                Stream.of(model.initial()), model.states().stream().map(model::transitions)))
        .allSatisfy(
            row -> {
              assertThat(row.values().stream().mapToDouble(p -> p).sum())
                  .isCloseTo(1, within(1e-12));
              assertThat(model.states()).containsAll(row.keySet());
            });
  }

  @ParameterizedTest
  @CsvSource({
    "BADFBGBECC, N011 S111 S221 N221 S122 N122 S232 S233 N233 S131",
    "DBGAEBBFAC, S211 S212 N212 S113 S223 N223 S121 N121 N121 S131",
    "FACDBBCGEF, N011 S111 N111 S221 S232 N232 S133 N133 S213 N213",
    "DGEABBBECG, S211 N211 N211 S112 N112 S122 S232 S233 S131 N131"
  })
  void thePathsOfFigure4ArePossible(String symbols, String path) {
    List<State> states =
        Stream.of(path.split(" ", -1))
            .map(
                name ->
                    new State(
                        State.Kind.valueOf(name.substring(0, 2)),
                        name.charAt(2) - '0',
                        name.charAt(3) - '0'))
            .toList();
    Trace trace = new Trace(states, List.of(symbols.split("", 10)));
    assertThat(FIGURE_4.logJoint(trace))
        .isFinite()
        .isLessThanOrEqualTo(FIGURE_4.viterbi(trace.corpus()) + 1e-9);
    assertThat(FIGURE_4.logJoint(new Trace(states, Collections.nCopies(10, "G"))))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Property(seed = "11", tries = 400)
  void likelihoodsEqualAnEnumerationOfAllPaths(
      @ForAll("models") PairModel model, @ForAll("sequences") List<String> symbols) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    DoubleSummaryStatistics complete = new DoubleSummaryStatistics();
    walk(
        model,
        symbols,
        null,
        1,
        (last, p) -> {
          all.accept(p);
          complete.accept(last == null || model.isComplete(last) ? p : 0);
        });
    Corpus corpus = Corpus.ofTokens(List.of(symbols));
    assertThat(model.forward(corpus)).isCloseTo(Math.log(all.getSum()), within(1e-9));
    assertThat(model.viterbi(corpus)).isCloseTo(Math.log(all.getMax()), within(1e-9));
    assertThat(model.completeViterbi(corpus)).isCloseTo(Math.log(complete.getMax()), within(1e-9));
    assertThat(model.logJoint(model.viterbiPath(symbols)))
        .isCloseTo(Math.log(all.getMax()), within(1e-9));
    assertThat(model.forward(corpus.concat(corpus)))
        .isCloseTo(2 * model.forward(corpus), within(1e-9));
  }

  @Test
  void samplesAreSeededPossibleAndAsNoisyAsEtaSays() {
    List<String> alphabet = List.of("A", "B", "C", "D", "E", "F", "G");
    Trace trace = FIGURE_4.sample(alphabet, 20_000, 5);
    assertThat(trace)
        .isEqualTo(FIGURE_4.sample(alphabet, 20_000, 5))
        .isNotEqualTo(FIGURE_4.sample(alphabet, 20_000, 6));
    assertThat(FIGURE_4.logJoint(trace)).isFinite();
    assertThat(trace.states().stream().filter(State::isNoise).count() / 20_000.0)
        .isCloseTo(0.3, within(0.01));
  }

  @Test
  void etaIsEstimatedFromASample() {
    PairModel model =
        new PairModel(Samples.letters("012"), Samples.letters("34"), new Noise(200, 0.6));
    Corpus sample =
        model
            .sample(IntStream.range(0, 200).mapToObj(String::valueOf).toList(), 20_000, 1)
            .corpus();
    assertThat(Noise.estimate(PairCounts.of(sample, model.alpha(), model.beta()), 200).eta())
        .isCloseTo(0.6, within(0.01));
  }

  @Test
  void anEtaOutsideTheBoundIsRefusedWithTheBound() {
    assertThatThrownBy(() -> new Noise(8, 0.5)).hasMessageContaining("M/(M+8) = 0.500000");
    assertThatThrownBy(() -> new Noise(8, Double.NaN)).isInstanceOf(EpisodesException.class);
    assertThatThrownBy(() -> FIGURE_4.forward(Corpus.of("1 2 3 4 5 6 7 8")))
        .hasMessageContaining("alphabet size is 7");
  }

  private static void walk(
      PairModel model, List<String> rest, State last, double p, BiConsumer<State, Double> ends) {
    if (rest.isEmpty()) {
      ends.accept(last, p);
    } else if (p > 0) {
      (last == null ? model.initial() : model.transitions(last))
          .forEach(
              (next, step) ->
                  walk(
                      model,
                      rest.subList(1, rest.size()),
                      next,
                      p * step * model.emission(next, rest.get(0)),
                      ends));
    }
  }
}
