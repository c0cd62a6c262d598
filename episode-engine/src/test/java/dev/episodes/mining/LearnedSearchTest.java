package dev.episodes.mining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.Samples;
import dev.episodes.Settings;
import dev.episodes.encoding.Archive;
import dev.episodes.encoding.EncodingTable;
import dev.episodes.episode.Episode;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The learned search on small cases. {@link WorkflowRecoveryTest} has the large ones. */
class LearnedSearchTest {
  private static final Settings LEARNED = Settings.of(Map.of("gaps", "learned"));
  private static final Path CASES = Path.of("src/test/resources/cases");

  @Provide
  Arbitrary<Corpus> corpora() {
    return Samples.corpora();
  }

  @Property(seed = "5", tries = 300)
  void anyCorpusComesBackAndEachRowShortensTheCode(@ForAll("corpora") Corpus corpus) {
    Findings findings = Episodes.mine(corpus, LEARNED);
    EncodingTable table = findings.table();
    EncodingTable stored = Archive.read(Archive.toBytes(table));
    assertThat(stored.corpus()).isEqualTo(corpus);
    assertThat(stored.lengthByEpisodes()).isEqualTo(table.lengthByEpisodes());
    assertThat(stored.rows()).hasToString(table.rows().toString());
    EncodingTable plain = EncodingTable.of(corpus, List.of());
    assertThat(EncodingTable.decode(table.rows(), corpus.sequenceCount()))
        .isEqualTo(EncodingTable.decode(plain.rows(), corpus.sequenceCount()));
    assertThat(findings.episodes()).allMatch(row -> row.overlapScore() > 0);
    assertThat(findings.episodes().stream().map(row -> row.episode().types()))
        .doesNotHaveDuplicates();
  }

  @Test
  void smallCasesEqualThePlainSearchAndThePlainCode() {
    for (int seed = 0; seed < 12; seed++) {
      Corpus corpus = smallCases(new Random(seed * 7_919L));
      List<PlainLearner.Row> rows = new ArrayList<>();
      List<Integer> known = new ArrayList<>();
      for (MinedEpisode mined : Episodes.mine(corpus, LEARNED).episodes()) {
        PlainLearner.Row row =
            new PlainLearner.Row(
                mined.episode().types(),
                IntStream.range(0, mined.frequency())
                    .mapToObj(i -> IntStream.of(mined.occurrences().events(i)).boxed().toList())
                    .toList());
        assertThat(
                PlainLearner.saving(corpus, row, mined.episode().arrows(), known)
                    - (double) mined.overlapScore())
            .isCloseTo(0.5, within(0.500001));
        rows.add(row);
        row.occurrences().forEach(known::addAll);
      }
      assertThat(rows)
          .as("seed " + seed)
          .hasSize(2)
          .containsExactlyInAnyOrderElementsOf(PlainLearner.learn(corpus));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # a type may come again
      open read check read close | open -1-> read -1-> check -1-> read -1-> close
      # three replicas are three steps
      put copy copy copy done    | put -1-> copy -1-> copy -1-> copy -1-> done
      """)
  void typesMayRepeat(String flow, String episode) {
    assertThat(episodes(Corpus.of(Collections.nCopies(40, flow).toArray(String[]::new))))
        .containsExactly(episode);
  }

  @Test
  void aLoopIsNotUnrolled() {
    String[] cases =
        IntStream.range(0, 90)
            .mapToObj(i -> "x" + i + " " + "ask answer ".repeat(1 + i % 6))
            .toArray(String[]::new);
    assertThat(episodes(Corpus.of(cases))).containsExactly("ask -1-> answer");
  }

  @Test
  void stepsThatRaceGiveNoRowForEachOrder() {
    String[] cases =
        IntStream.range(0, 200)
            .mapToObj(i -> i % 2 == 0 ? "a b pay pack c d" : "a b pack pay c d")
            .toArray(String[]::new);
    assertThat(Episodes.mine(Corpus.of(cases), LEARNED).episodes())
        .singleElement()
        .matches(row -> row.frequency() == 200);
  }

  @Test
  void workflowsThatShareTheirFirstStepsAreEachWhole() {
    String[] cases =
        IntStream.range(0, 200)
            .mapToObj(i -> i % 2 == 0 ? "login auth search show" : "login auth pay ship")
            .toArray(String[]::new);
    assertThat(episodes(Corpus.of(cases)))
        .containsExactlyInAnyOrder(
            "login -1-> auth -1-> search -1-> show", "login -1-> auth -1-> pay -1-> ship");
  }

  @Test
  void anArrowIsOpenWhereOnlyTheOrderIsRegular() {
    Random random = new Random(1);
    List<List<String>> cases = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      List<String> events = new ArrayList<>(List.of("open", "ack"));
      random.ints(random.nextInt(15), 0, 60).forEach(noise -> events.add("n" + noise));
      events.add("close");
      cases.add(events);
    }
    assertThat(episodes(Corpus.ofTokens(cases))).containsExactly("open -1-> ack -> close");
  }

  @Test
  void retriesCollapseIntoOneFlow() {
    Findings findings =
        Episodes.mine(
            CASES.resolve("retries.csv"),
            Settings.of(Map.of("gaps", "learned", "repeats", "collapse")));
    assertThat(findings.episodes())
        .singleElement()
        .hasToString("connect -1-> retry -1-> give-up (frequency 18, overlap score 55)");
  }

  @Test
  void aRowSaysHowOftenItOccursInAll() {
    Findings findings = Episodes.mine(CASES.resolve("residual-count.csv"));
    MinedEpisode pair = findings.episodes().get(1);
    assertThat(pair.episode()).isEqualTo(Episode.parse("create -1-> send"));
    assertThat(pair.frequency()).isEqualTo(12);
    assertThat(findings.prevalence(pair).total()).isEqualTo(40);
    assertThat(findings.prevalence(pair).share()).isOne();
  }

  @Test
  void theLimitsApply() {
    Corpus corpus = Workflows.USUAL.cases(1).corpus();
    MiningResult two = Miner.mine(corpus, LEARNED.mining().withMaxLength(3).withMaxEpisodes(2));
    assertThat(two.episodes()).hasSize(2).allMatch(row -> row.episode().size() <= 3);
    assertThat(two.stopReason()).isEqualTo(MiningResult.StopReason.MAX_EPISODES);
    Corpus few = Corpus.of(Collections.nCopies(6, "a b c").toArray(String[]::new));
    assertThat(Miner.mine(few, LEARNED.mining()).episodes()).hasSize(1);
    assertThat(Miner.mine(few, LEARNED.mining().withSignificance(0.001)).episodes()).isEmpty();
  }

  private static List<String> episodes(Corpus corpus) {
    return Episodes.mine(corpus, LEARNED).episodes().stream()
        .map(row -> row.episode().toString())
        .toList();
  }

  /** Each sequence is one of two workflows, with stray events between its steps. */
  private static Corpus smallCases(Random random) {
    int[] sizes = {2 + random.nextInt(3), 3 + random.nextInt(3)};
    List<List<String>> cases = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      List<String> events = new ArrayList<>();
      for (int step = 0; step < sizes[i % 2]; step++) {
        random.ints(random.nextInt(2), 0, 40).forEach(noise -> events.add("n" + noise));
        events.add("flow" + i % 2 + "step" + step);
      }
      cases.add(events);
    }
    return Corpus.ofTokens(cases);
  }
}
