package dev.episodes.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Episodes;
import dev.episodes.Samples;
import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.sequence.Corpus;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class EncodingTableTest {
  @Provide
  Arbitrary<Corpus> corpora() {
    return Samples.corpora();
  }

  @Test
  void tableOneOfThePaper() {
    List<Episode> episodes =
        Stream.of("A -2-> B -1-> C", "D -2-> E -2-> C", "A -1-> B").map(Episode::parse).toList();
    EncodingTable table = EncodingTable.of(Samples.paperSequence(), episodes, Frequency.DISTINCT);
    assertThat(table.rows())
        .map(Row::toString)
        .containsExactly(
            "A -2-> B -1-> C at [2, 4]",
            "D -2-> E -2-> C at [1, 5]",
            "A -1-> B at [7]",
            "C at [3, 8]");
    assertThat(table.length()).isEqualTo(29);
    assertThat(table.trivialLength()).isEqualTo(30);
    assertThat(EncodingTable.decode(table.rows(), 1))
        .as("(C,5) is coded twice, and decoded once")
        .isEqualTo(Samples.timed("D@1 A@2 C@3 E@3 A@4 B@4 C@5 D@5 B@6 A@7 C@7 E@7 B@8 C@8 C@9"));
  }

  @Test
  void thePapersFirstRowHasOneNonOverlappedOccurrence() {
    EncodingTable table =
        EncodingTable.of(
            Samples.paperSequence(),
            List.of(Episode.parse("A -2-> B -1-> C")),
            Frequency.NON_OVERLAPPED);
    assertThat(table.rows().get(0)).hasToString("A -2-> B -1-> C at [2]");
  }

  @Property(seed = "6", tries = 300)
  void rowsHoldEveryEventAndAddUpToTheLength(@ForAll("corpora") Corpus corpus) {
    EncodingTable table = Episodes.mine(corpus).table();
    assertThat(events(EncodingTable.decode(table.rows(), corpus.sequenceCount())))
        .isEqualTo(events(corpus));
    assertThat(table.rows().stream().mapToLong(Row::length).sum()).isEqualTo(table.length());
  }

  private static Set<List<Object>> events(Corpus corpus) {
    return IntStream.range(0, corpus.eventCount())
        .mapToObj(
            event ->
                List.<Object>of(
                    corpus.sequenceOf(event), corpus.tick(event), corpus.typeName(event)))
        .collect(Collectors.toSet());
  }
}
