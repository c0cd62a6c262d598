package dev.episodes.episode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.sequence.EpisodesException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  @Provide
  Arbitrary<Episode> episodes() {
    Arbitrary<String> type =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMinLength(1).ofMaxLength(4),
            Arbitraries.strings()
                .withChars("'\"\\ \t\n-1>=@u\u2028\u00A0")
                .ofMinLength(1)
                .ofMaxLength(6));
    return Combinators.combine(
            type.list().uniqueElements().ofMinSize(1).ofMaxSize(4),
            Arbitraries.integers().between(1, Episode.MAX_GAP).list().ofSize(3))
        .as((types, gaps) -> new Episode(types, gaps.subList(0, types.size() - 1)));
  }

  @Property(seed = "1")
  void parsesBackAndIsOneSafeCell(@ForAll("episodes") Episode episode) {
    assertThat(Episode.parse(episode.toString())).isEqualTo(episode);
    assertThat(episode.toString()).doesNotContain("\t", "\n", "\r").doesNotMatch("(?s)[=+@\"-].*");
  }

  @Test
  void quotesOnlyWhatNeedsIt() {
    assertThat(new Episode(List.of("a-b", "it's", "-1"), List.of(2, 1)))
        .hasToString("a-b -2-> 'it\\'s' -1-> '-1'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a -> b     | an arrow such as -1-> at character 3
      a -1->     | expected a type
      a -0-> b   | from 1 to 1,000, not 0
      a -1-> a   | must be different
      'a         | a closing quote
      """)
  void saysWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> Episode.parse(text))
        .isInstanceOf(EpisodesException.class)
        .hasMessageContaining(message);
  }
}
