package dev.episodes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.sequence.Corpus;
import org.junit.jupiter.api.Test;

class OutputsTest {
  private final Findings findings = Episodes.mine(Corpus.of("=a b ".repeat(20), "c"));

  @Test
  void episodesAreListedWithTheirChance() {
    // The mean is m = 39 (20/41)^2. For 27 possible pairs, p = 27 Poisson(20; m) / (1 - m/21).
    assertThat(Outputs.resources(findings).get("episodes.tsv").lines())
        .containsExactly(
            "episode\tfrequency\tscore\toverlap_score\texpected\tp_value\ttotal\tsequences\tdelays",
            "'=a' -1-> b\t20\t15\t15\t9.28\t0.04162\t20\t1\t");
  }

  @Test
  void theSummaryHasTheTotals() {
    assertThat(Outputs.summary(findings, 1, 2))
        .isEqualTo(
            """
        {
          "sequences": 2,
          "events": 41,
          "eventTypes": 3,
          "episodes": 1,
          "dictionarySize": 2,
          "trivialLength": 50,
          "encodedLength": 29,
          "rounds": 1,
          "stopReason": "no-gain",
          "readMillis": 1,
          "miningMillis": 2
        }
        """);
  }
}
