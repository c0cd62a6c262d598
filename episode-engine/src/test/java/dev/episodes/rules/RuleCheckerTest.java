package dev.episodes.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.episode.Arrow;
import dev.episodes.rules.Shop.Event;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class RuleCheckerTest {
  private static final List<String> ARROWS =
      List.of("->", "->", "->", "-1->", "-1..3->", "-2..->", "-..2ms->", "-1ms..4ms->");

  @Property(seed = "5", tries = 2_000)
  void agreesWithTryingEveryChoiceOfOccurrences(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<List<Event>> sequences = Stream.generate(() -> events(random)).limit(4).toList();
    RuleSet rules = RuleSet.of(rule(random));
    Rule rule = rules.rules().get(0);

    List<Integer> broken =
        IntStream.range(0, 4).filter(s -> !keeps(sequences.get(s), rule)).boxed().toList();

    assertThat(rules.check(Shop.corpus(sequences)).violations())
        .as("%s on %s", rule, sequences)
        .map(Violation::sequence)
        .isEqualTo(broken);
    Statistics.collect(broken.size() == 4 || broken.isEmpty());
    Statistics.coverage(mixed -> mixed.check(false).percentage(share -> share > 40));
  }

  @Test
  void theEarliestOccurrenceIsGivenUpIfAnotherNeedsItsEvent() {
    RuleSet rules = RuleSet.of("every a -> b -> c -> b");
    assertThat(rules.check(Corpus.of("a a b c b c b b")).passed()).isTrue();
    assertThat(rules.check(Corpus.of("a a b c b c b")).passed()).isFalse();
  }

  @Test
  void aMarkedEventCanBeThePartnerOfTheOneBefore() {
    RuleSet rules = RuleSet.of("every beat -..2-> beat | stop");
    assertThat(rules.check(Corpus.of("beat beat work beat stop")).passed()).isTrue();
    assertThat(rules.check(Corpus.of("beat work work beat stop")).passed()).isFalse();
  }

  @Test
  void blamesTheEventWhoseFollowerWasLost() {
    assertThat(
            first("every charge -> ship", Corpus.of("charge ship charge charge ship charge ship")))
        .isEqualTo("event 3: this charge is not followed by its own ship");
    assertThat(
            first(
                "reserve -..9-> every charge -> ship",
                Corpus.of("reserve charge charge ship ship")))
        .isEqualTo("event 3: this charge is not preceded by its own reserve");
    assertThat(first("never refund -> ship | send", Corpus.of("refund wait send ship")))
        .isEqualTo("event 3: found refund, then send");
    assertThat(first("known a", Corpus.of("a b b"))).isEqualTo("event 2: the type b is not known");
  }

  @Test
  void saysHowLongASlowStepTook() {
    Corpus slow = Shop.corpus(List.of(List.of(new Event("charge", 0), new Event("ship", 4_100))));
    String message = "event 2: this ship came 4.1s after charge, where the rule allows ..2s";
    assertThat(first("every charge -..2s-> ship", slow)).isEqualTo(message);
    assertThat(first("charge -..2s-> every ship", slow)).isEqualTo(message);
  }

  @Test
  void describesASequenceWithItsRulesAndLines() {
    CorpusBuilder builder = Corpus.builder();
    int order = builder.addSequence("=1+1", null);
    builder.at("-a.log", 9).add(order, "charge").at("-a.log", 12).add(order, "lost\tin post");
    Conformance result =
        RuleSet.parse("shop.rules", "known charge\nevery charge -> ship").check(builder.build());

    assertThat(result.describe())
        .isEqualTo(
            """
            1 of 1 sequence breaks 2 rules of shop.rules.
            Sequence =1+1
              needs a line: known 'lost\\tin post'
                -a.log:12: the type 'lost\\tin post' is not known
              breaks line 2: every charge -> ship
                -a.log:9: this charge is not followed by its own ship
                > -a.log:9   charge
                > -a.log:12  lost\\tin post""");
    assertThat(result.toTsv().lines())
        .startsWith("sequence\trule\tfile\tline\tmessage")
        .endsWith(
            "'=1+1'\tevery charge -> ship\t'-a.log'\t9\tthis charge is not followed by its own ship")
        .hasSize(3);
  }

  @Test
  void reportsTheRulesThatMetNoCase() {
    RuleSet rules =
        RuleSet.of(
            "every a -> b", "every x -> b", "never b -> a", "never a -> typo", "never crash");
    assertThat(rules.check(List.of("a", "b")).unmet())
        .map(Rule::toString)
        .containsExactly("every x -> b", "never a -> typo");
  }

  @Test
  void refusesToCheckNothing() {
    assertThatThrownBy(() -> RuleSet.of("# none").check(List.of("a")))
        .hasMessageContaining("has no rules");
    assertThatThrownBy(() -> RuleSet.of("known a").check(List.of()))
        .hasMessageContaining("no events");
    assertThatThrownBy(() -> RuleSet.parse("a.rules", "\nevery x -..1s-> y").check(List.of("a")))
        .hasMessageContainingAll("a.rules, line 2", "no clock times");
  }

  private static String first(String rule, Corpus corpus) {
    Violation violation = RuleSet.of(rule).check(corpus).violations().get(0);
    return violation.place() + ": " + violation.message();
  }

  private static List<Event> events(Random random) {
    long[] times = random.longs(1 + random.nextInt(8), 0, 8).sorted().toArray();
    return Arrays.stream(times).mapToObj(time -> new Event(type(random), time)).toList();
  }

  private static String type(Random random) {
    return "abcd".substring(random.nextInt(4)).substring(0, 1);
  }

  private static String rule(Random random) {
    int size = 2 + random.nextInt(3);
    int marked = random.nextInt(size + 1) - 1;
    StringJoiner text = new StringJoiner(" ", marked < 0 ? "never " : "", "");
    for (int node = 0; node < size; node++) {
      text.add(node == 0 ? "" : ARROWS.get(random.nextInt(ARROWS.size())));
      text.add(node == marked ? "every" : "").add(type(random));
      text.add(random.nextInt(3) == 0 ? "| " + type(random) : "");
    }
    return text.toString();
  }

  private static boolean keeps(List<Event> events, Rule rule) {
    List<List<Integer>> all = occurrences(events, rule, List.of()).toList();
    if (rule.kind() == Rule.Kind.NEVER) {
      return all.isEmpty();
    }
    List<Integer> marked =
        IntStream.range(0, events.size())
            .filter(at -> rule.nodes().get(rule.marked()).contains(events.get(at).type()))
            .boxed()
            .toList();
    return covers(marked, all, rule.marked());
  }

  private static boolean covers(List<Integer> marked, List<List<Integer>> free, int node) {
    return marked.isEmpty()
        || free.stream()
            .filter(one -> one.get(node).equals(marked.get(0)))
            .anyMatch(
                one ->
                    covers(
                        marked.subList(1, marked.size()),
                        free.stream()
                            .filter(
                                other ->
                                    Collections.disjoint(without(node, one), without(node, other)))
                            .toList(),
                        node));
  }

  private static List<Integer> without(int node, List<Integer> events) {
    return events.stream().filter(event -> !event.equals(events.get(node))).toList();
  }

  private static Stream<List<Integer>> occurrences(
      List<Event> events, Rule rule, List<Integer> begun) {
    int node = begun.size();
    if (node == rule.nodes().size()) {
      return Stream.of(begun);
    }
    return IntStream.range(node == 0 ? 0 : begun.get(node - 1) + 1, events.size())
        .filter(at -> rule.nodes().get(node).contains(events.get(at).type()))
        .filter(
            at -> node == 0 || fits(events, begun.get(node - 1), rule.arrows().get(node - 1), at))
        .boxed()
        .flatMap(
            at -> {
              List<Integer> longer = new ArrayList<>(begun);
              longer.add(at);
              return occurrences(events, rule, longer);
            });
  }

  private static boolean fits(List<Event> events, int from, Arrow arrow, int to) {
    long delay =
        arrow.measure() == Arrow.Measure.TICKS
            ? to - from
            : (events.get(to).millis() - events.get(from).millis()) * 1_000_000;
    return delay >= arrow.least() && delay <= arrow.most();
  }
}
