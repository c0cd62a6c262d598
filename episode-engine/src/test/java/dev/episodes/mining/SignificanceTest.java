package dev.episodes.mining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.Settings;
import dev.episodes.episode.Chance;
import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.episode.OccurrenceIndex;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.Corpus;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignificanceTest {
  private static final int TICKS = 200_000;
  private static final Settings STRICT = Settings.of(Map.of("significance", "0.01"));

  @ParameterizedTest
  @CsvSource({
    "20,false,false",
    "1000,false,false",
    "5000,true,false",
    "20,false,true",
    "1000,false,true",
    "5000,true,true"
  })
  void noiseGivesNoEpisode(int types, boolean zipf, boolean timed) {
    for (int seed = 0; seed < 3; seed++) {
      assertThat(
              Episodes.mine(new Noisy(types, zipf, timed, seed).corpus(TICKS, 0, 0), STRICT)
                  .episodes())
          .isEmpty();
    }
  }

  @Test
  void thePapersSearchFindsEpisodesInNoiseAndNoneIsSignificant() {
    Findings findings = Episodes.mine(new Noisy(5_000, true, false, 0).corpus(TICKS, 0, 0));
    System.out.println("Zipf noise: " + findings);
    assertThat(findings.episodes()).hasSizeGreaterThan(1_000);
    assertThat(findings.significantCount()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"5000,true,false", "5000,true,true", "1000,false,false", "100,true,false"})
  void plantedEpisodesAreFoundExactly(int types, boolean zipf, boolean timed) {
    for (int seed = 0; seed < 10; seed++) {
      Noisy source = new Noisy(types, zipf, timed, seed);
      Findings findings = Episodes.mine(source.corpus(TICKS, 20, 100), STRICT);
      long exact =
          findings.episodes().stream()
              .map(MinedEpisode::episode)
              .filter(source.planted::contains)
              .count();
      System.out.println(
          Texts.format(
              "%d types, seed %d: %d of %d exact", types, seed, exact, findings.episodes().size()));
      assertThat(exact)
          .as("seed %d: %s of %s", seed, findings.episodes(), source.planted)
          .isGreaterThanOrEqualTo(19)
          .isGreaterThanOrEqualTo((long) Math.ceil(0.95 * findings.episodes().size()));
      assertThat(findings.significantCount()).isEqualTo(findings.episodes().size());
    }
  }

  @Test
  void theExpectedFrequencyIsWhatNoiseGives() {
    for (boolean timed : List.of(false, true)) {
      Corpus corpus = new Noisy(5, false, timed, 1).corpus(TICKS, 0, 0);
      Episode episode = Episode.parse("t0 -2-> t1 -1-> t2");
      double found = new OccurrenceIndex(corpus).find(episode, Frequency.DISTINCT).frequency();
      assertThat(new Chance(corpus, 3).expected(episode))
          .isCloseTo(found, withinPercentage(timed ? 25 : 8));
    }
  }
}
