package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.episodes.input.CorpusReader;
import dev.episodes.rules.Conformance;
import dev.episodes.rules.RuleSet;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** How an application checks events against the approved rules, with the engine alone. */
class CheckoutRulesTest {
  @Test
  void anOrderThatStopsHalfwayIsCaught() {
    Corpus trace = CorpusReader.read(Path.of("src/main/corpus/checkout.csv"));
    Corpus corpus = trace.slice(0, 2); // The first order is received and reserved, and no more.

    RuleSet rules = RuleSet.read(Path.of("src/test/episodes/checkout.rules"));
    Conformance result = rules.check(corpus);
    result.violations().forEach(System.out::println);

    assertEquals(1, result.brokenSequences());
  }
}
