package dev.episodes.oracle.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.Outputs;
import dev.episodes.Settings;
import dev.episodes.encoding.Archive;
import dev.episodes.encoding.EncodingTable;
import dev.episodes.encoding.JsonLinesWriter;
import dev.episodes.episode.Occurrences;
import dev.episodes.mining.MinedEpisode;
import dev.episodes.mining.Miner;
import dev.episodes.mining.MiningResult;
import dev.episodes.model.PairCounts;
import dev.episodes.model.PairModel;
import dev.episodes.model.State;
import dev.episodes.oracle.check.EncodingChecks;
import dev.episodes.oracle.check.EngineUnderTest;
import dev.episodes.oracle.check.FileChecks;
import dev.episodes.oracle.check.VerifySettings;
import dev.episodes.oracle.verify.Verification.Result;
import dev.episodes.sequence.Corpus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class VerifierTest {
  private final Findings findings =
      Episodes.mine(
          Corpus.of(
              "a b c ".repeat(12), "d e ".repeat(10), "f x b ".repeat(9), "g <\0 ".repeat(8)));

  @TempDir Path folder;

  @Test
  void theEnginePassesEveryCheckOnBothKindsOfInput() {
    Verification verdict = Verifier.verify(findings, settings(null, 0.5));
    assertThat(verdict.checks())
        .hasSize(8)
        .allSatisfy(
            check -> {
              assertThat(check.failures()).isEmpty();
              assertThat(check.corpusCases()).isPositive();
            });
    assertThat(verdict.checks().subList(0, 7)).map(Result::generatedCases).containsOnly(200);
    assertThat(verdict.generatedAgreement().viterbi().share()).isBetween(0.7, 0.999);
    assertThat(verdict.generatedAgreement().smallestException()).isPresent();
    assertThat(Verifier.verify(findings, settings(null, 0.5)).toJson()).isEqualTo(verdict.toJson());
  }

  @Test
  void learnedEpisodesPassEveryCheckToo() {
    Verification verdict = Verifier.verify(learned(), settings(null, 0.1));
    assertThat(verdict.checks())
        .allSatisfy(
            check -> {
              assertThat(check.failures()).isEmpty();
              assertThat(check.corpusCases()).as(check.name()).isPositive();
            });
  }

  @Test
  void aLearnedRowWithAFalseSavingOrOccurrenceFails() {
    Findings honest = learned();
    MinedEpisode row = honest.episodes().get(0);
    int[] events = row.occurrences().allEvents();
    events[1]--;
    Map<MinedEpisode, String> lies =
        Map.of(
            new MinedEpisode(row.occurrences(), row.overlapScore() + 1, 1), "is listed as saving",
            new MinedEpisode(
                    Occurrences.ofEvents(honest.corpus(), row.episode(), events),
                    row.overlapScore(),
                    1),
                "is listed with frequency");
    lies.forEach(
        (lie, message) ->
            assertThatThrownBy(
                    () ->
                        EncodingChecks.figuresAreTrue(
                            new Findings(
                                honest.corpus(),
                                honest.settings(),
                                new MiningResult(List.of(lie), MiningResult.StopReason.NO_GAIN))))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message));
  }

  private static Findings learned() {
    List<String> flows = List.of("a b c", "d e f", "g h", "i j i k", "a x b c");
    return Episodes.mine(
        Corpus.of(IntStream.range(0, 100).mapToObj(i -> flows.get(i % 5)).toArray(String[]::new)),
        Settings.of(Map.of("gaps", "learned")));
  }

  @Test
  void aTinyCorpusIsCheckedOnGeneratedCasesEvenWithOneTry() {
    VerifySettings once =
        new VerifySettings(5, 1, Optional.empty(), Optional.empty(), List.of(folder), "");
    Verification verdict = Verifier.verify(Episodes.mine(Corpus.of("a")), once);
    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.checks()).map(Result::generatedCases).containsOnly(1);
  }

  @Test
  void aDecoderThatDropsAnEventFailsWithAShrunkCase() {
    Map<String, String> failures =
        failures(
            new EngineUnderTest() {
              @Override
              public Corpus decodeArchive(EncodingTable table) {
                return table.corpus().eventCount() < 3
                    ? table.corpus()
                    : table.corpus().slice(1, table.corpus().eventCount());
              }
            });
    assertThat(failures).containsOnlyKeys("archive-decodes");
    assertThat(failures.get("archive-decodes"))
        .containsPattern("Shrunk case: \\[\\S+ \\S+ \\S+] with")
        .contains("Replay: mvn again");
  }

  @Test
  void aCheckThatFailsCostsTheOthersNoCase() {
    EngineUnderTest broken =
        new EngineUnderTest() {
          @Override
          public Corpus decodeTable(EncodingTable table) {
            return Corpus.of("other ".repeat(100), "", "", "");
          }
        };
    List<Result> checks = Verifier.verify(findings, settings(null, null), broken).checks();
    assertThat(checks.get(0).failures()).isNotEmpty();
    assertThat(checks.subList(1, 7)).map(Result::generatedCases).containsOnly(200);
  }

  @Test
  void aPremiseThatIsNeverMetFails() {
    OpenClaims claims = new OpenClaims(List.of(Claim.TABLE, Claim.RECOUNT), 1);
    claims.check(claim -> claim == Claim.TABLE ? 3 : 0);
    assertThat(claims.haveEnoughCases()).isFalse();
    assertThat(claims.outcomes(Optional.empty()))
        .containsEntry(Claim.TABLE, new Outcome(1, Optional.empty()))
        .containsEntry(
            Claim.RECOUNT,
            new Outcome(0, Optional.of("Only 0 generated inputs met the premise, and not 1.")));
  }

  @Test
  void aTableThatLosesARowFails() {
    assertThat(
            failures(
                new EngineUnderTest() {
                  @Override
                  public Corpus decodeTable(EncodingTable table) {
                    return EncodingTable.decode(
                        table.rows().stream().skip(1).toList(), table.corpus().sequenceCount());
                  }
                }))
        .containsOnlyKeys("table-decodes");
  }

  @Test
  void aWrongTransitionFails() {
    assertThat(failures(withFirstStepTimes(1))).as("the test's own Viterbi is right").isEmpty();
    assertThat(failures(withFirstStepTimes(2)))
        .containsKeys("viterbi-within-bound", "viterbi-exact-when-disjoint");
    assertThat(failures(withFirstStepTimes(0.5))).containsOnlyKeys("viterbi-exact-when-disjoint");
  }

  @Test
  void aFlippedOverlapSignFails() {
    assertThat(
            failures(
                new EngineUnderTest() {
                  @Override
                  public List<Double> overlapScores(PairCounts counts) {
                    return List.of(
                        counts.overlapScore1() + 2.0 * counts.fewestShared(),
                        counts.overlapScore2() + counts.fewestShared());
                  }
                }))
        .containsOnlyKeys("likelihood-ordering");
    assertThat(
            failures(
                withRows(
                    row ->
                        Stream.of(
                            new MinedEpisode(
                                row.occurrences(),
                                2 * row.score() - row.overlapScore(),
                                row.round())))))
        .containsOnlyKeys("figures-are-true");
  }

  @Test
  void anEpisodeThatSavesNothingFails() {
    assertThat(failures(withRows(row -> Stream.of(row, row)))).containsKey("episodes-shorten");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dictionary.txt",
        "episodes.tsv",
        "manifest.json",
        "summary.json",
        "corpus.epz",
        "decoded.jsonl"
      })
  void anEditedFileFailsAndStaysAsItIs(String name) throws IOException {
    for (Map.Entry<String, String> file : Outputs.resources(findings).entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(folder.resolve("summary.json"), Outputs.summary(findings, 12, 34));
    Files.write(folder.resolve("corpus.epz"), Archive.toBytes(findings.table()));
    try (OutputStream out = Files.newOutputStream(folder.resolve("decoded.jsonl"))) {
      JsonLinesWriter.write(findings.corpus(), out);
    }
    assertThat(FileChecks.generatedFiles(findings, List.of(folder))).isEqualTo(6);

    byte[] edited =
        Files.readAllBytes(Files.writeString(folder.resolve(name), "x", StandardOpenOption.APPEND));
    Map<String, String> failures = failures(EngineUnderTest.ENGINE);
    assertThat(failures).containsOnlyKeys("generated-files");
    assertThat(failures.get("generated-files")).contains(name, "edited, or are stale");
    assertThat(folder.resolve(name)).hasBinaryContent(edited);
  }

  @Test
  void aChangedDictionaryListsItsWordsInWellFormedXml() throws Exception {
    Path expected =
        Files.writeString(
            folder.resolve("expected.txt"),
            "\uFEFFa\r\nb\r\nc\r\nd\r\ne\r\nf\r\ng\r\nx\r\n]]>gone\r\n");
    Verification verdict = Verifier.verify(findings, settings(expected, null));
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(verdict.toJunitXml("suite").getBytes(UTF_8)));
    assertThat(verdict.passed()).isFalse();
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
        .contains(
            "Added (1):\n  '<\\u0000'", "Removed (1):\n  ]]>gone", "To accept the change, run");
  }

  @Test
  void minAgreementIsAGate() {
    Verification verdict = Verifier.verify(Episodes.mine(Corpus.of("a")), settings(null, 1.0));
    assertThat(verdict.checks())
        .filteredOn(check -> !check.failures().isEmpty())
        .singleElement()
        .satisfies(
            check ->
                assertThat(check.failures().get(0))
                    .contains("minAgreement is 1.0", "The smallest exception: alpha"));
  }

  private VerifySettings settings(Path expected, Double minAgreement) {
    return new VerifySettings(
        1,
        200,
        Optional.ofNullable(minAgreement),
        Optional.ofNullable(expected),
        List.of(folder),
        "mvn again");
  }

  private Map<String, String> failures(EngineUnderTest engine) {
    return Verifier.verify(findings, settings(null, null), engine).checks().stream()
        .filter(check -> !check.failures().isEmpty())
        .collect(Collectors.toMap(Result::name, check -> check.failures().get(0)));
  }

  private static EngineUnderTest withRows(Function<MinedEpisode, Stream<MinedEpisode>> change) {
    return new EngineUnderTest() {
      @Override
      public Findings mine(Corpus corpus, Settings settings) {
        MiningResult result = Miner.mine(corpus, settings.mining());
        return new Findings(
            corpus,
            settings,
            new MiningResult(
                result.episodes().stream().flatMap(change).toList(), result.stopReason()));
      }
    };
  }

  /**
   * Complete Viterbi over the model's transitions, of which the one from N0 to S1(1,1) is scaled.
   */
  private static EngineUnderTest withFirstStepTimes(double factor) {
    State first = new State(State.Kind.S1, 1, 1);
    return new EngineUnderTest() {
      @Override
      public double completeViterbi(PairModel model, Corpus corpus) {
        double total = 0;
        for (int s = 0; s < corpus.sequenceCount(); s++) {
          Map<State, Double> best = Map.of(State.N0, 0.0);
          for (int event = corpus.start(s); event < corpus.end(s); event++) {
            String type = corpus.typeName(event);
            boolean atStart = event == corpus.start(s);
            Map<State, Double> next = new HashMap<>();
            best.forEach(
                (from, log) ->
                    (atStart ? model.initial() : model.transitions(from))
                        .forEach(
                            (to, p) ->
                                next.merge(
                                    to,
                                    log
                                        + Math.log(
                                            p
                                                * model.emission(to, type)
                                                * (from.equals(State.N0) && to.equals(first)
                                                    ? factor
                                                    : 1)),
                                    Math::max)));
            next.values().removeIf(log -> log.isInfinite());
            best = next;
          }
          total +=
              best.entrySet().stream()
                  .filter(end -> model.isComplete(end.getKey()))
                  .mapToDouble(Map.Entry::getValue)
                  .max()
                  .orElseThrow();
        }
        return total;
      }
    };
  }
}
