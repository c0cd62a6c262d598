package dev.episodes.oracle;

import static dev.episodes.oracle.EpisodeAssertions.assertThatCorpus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EpisodeAssertionsTest {
  private final EpisodeAssertions orders =
      assertThatCorpus(Corpus.of("reserve charge pack ship ".repeat(6), "reserve charge refund"));

  @Test
  void trueStatementsPass() {
    assertThat(
            orders
                .hasEpisode("reserve -1-> charge", 7, 7)
                .hasEpisode("refund")
                .selects("reserve -1-> charge -1-> pack -1-> ship")
                .neverHas("ship -1-> refund")
                .neverHas("ship -1-> lost")
                .compressesAtLeast(1.2)
                .hasDictionarySizeBetween(4, 4)
                .hasDictionaryEntries("pack")
                .isLossless()
                .hasLikelihoodOrdering())
        .isSameAs(orders);
  }

  @Test
  void aMissingEpisodeShowsWhatDoesOccur() {
    assertFails(
        () -> orders.hasEpisode("charge -1-> ship", 2),
        "frequency of at least 2, but found 0 non-overlapped occurrences",
        "occur:\n  charge -2-> ship (6)");
    assertFails(
        () -> orders.hasEpisode("reserv -1-> charge"),
        "no event \"reserv\"; did you mean \"reserve\"?",
        "reserve -1-> charge (7)");
    assertFails(
        () -> orders.selects("reserve -1-> charge"),
        "7 occurrences",
        "reserve -1-> charge -1-> pack -1-> ship (frequency 6");
  }

  @Test
  void aForbiddenEpisodeShowsWhere() {
    assertFails(
        () -> orders.neverHas("charge -1-> refund"),
        "found 1 occurrence",
        "sequence 2, event 2: reserve [charge] [refund]");
    assertFails(() -> orders.hasEpisode("charge", 0, 1), "frequency of 0 to 1", "and 2 more");
  }

  @Test
  void boundsShowTheFigure() {
    assertFails(() -> orders.compressesAtLeast(9), "at least 9.0, but it is 1.556");
    assertFails(() -> orders.hasDictionarySizeBetween(0, 3), "0 to 3 entries, but it has 4");
    assertFails(() -> orders.hasDictionaryEntries("shipp"), "shipp (it has ship)");
  }

  @Test
  void aStatementThatCannotFailIsRefused() {
    assertThatThrownBy(() -> orders.neverHas("Charge -1-> refund"))
        .isInstanceOf(EpisodesException.class)
        .hasMessageContaining("spells \"Charge\" as \"charge\"");
    Corpus messages = Corpus.ofTokens(List.of(List.of("Refunded {} cents")));
    assertThatThrownBy(() -> assertThatCorpus(messages).neverHas("'Refunded cents'"))
        .hasMessageContaining("as \"Refunded {} cents\"");
    assertThatThrownBy(() -> orders.hasEpisode("ship", 0)).isInstanceOf(EpisodesException.class);
    assertThatThrownBy(() -> orders.compressesAtLeast(0.8)).isInstanceOf(EpisodesException.class);
    assertFails(() -> assertThatCorpus(Corpus.of("")), "nothing to check");
  }

  private static void assertFails(Runnable statement, String... fragments) {
    assertThatThrownBy(statement::run)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(fragments);
  }
}
