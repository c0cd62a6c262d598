package dev.episodes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.EpisodeMap.Link;
import dev.episodes.mining.Workflows;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EpisodeMapTest {
  private static final Settings LEARNED = Settings.of(Map.of("gaps", "learned"));

  @Test
  void theHalvesOfAFunnelAreLinked() {
    Findings findings = Episodes.mine(Path.of("src/test/resources/cases/funnel.csv"), LEARNED);
    assertThat(findings.episodes())
        .map(row -> row.episode().toString())
        .containsExactly("open -1-> view", "cart -1-> checkout -1-> pay");
    assertThat(EpisodeMap.of(findings).rows()).containsExactly(0, 1);
    assertThat(EpisodeMap.of(findings).links()).containsExactly(new Link(0, 1, 15));
  }

  @Test
  void unrelatedWorkflowsInOneStreamAreNot() {
    EpisodeMap map = EpisodeMap.of(Episodes.mine(Workflows.USUAL.stream(1).corpus(), LEARNED));
    assertThat(map.rows()).hasSize(8);
    assertThat(map.links()).isEmpty();
  }
}
