package dev.episodes.maven.report;

import dev.episodes.internal.Texts;
import dev.episodes.maven.report.Chart.Axis;
import dev.episodes.oracle.check.Agreement;
import dev.episodes.oracle.verify.Verification;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The checks, the agreement between likelihood and score, and then the dictionary's accuracy. */
final class ChecksSection {
  private static final int MOST_POINTS = 500;
  private static final int LONGEST_LINE = 600;

  private ChecksSection() {}

  static void write(Html html, ReportData report) {
    Verification verification = report.verification();
    html.table(
        "Checks, with seed " + verification.seed(),
        List.of("Check", "Result", "Cases on the corpus", "Generated cases"),
        verification.checks().stream()
            .map(
                check ->
                    List.of(
                        check.name(),
                        check.failures().isEmpty() ? "passed" : "FAILED",
                        Html.number(check.corpusCases()),
                        Html.number(check.generatedCases())))
            .toList());
    if (report.excerpts()) {
      verification.checks().stream()
          .flatMap(check -> check.failures().stream())
          .flatMap(String::lines)
          .forEach(
              line -> html.element("p", Texts.shorten(line, LONGEST_LINE), "class", "ep-failure"));
    }
    agreement(html, verification, report.excerpts());
    AccuracySection.write(html, report);
  }

  private static void agreement(Html html, Verification verification, boolean excerpts) {
    Agreement own = verification.corpusAgreement();
    Agreement generated = verification.generatedAgreement();
    html.element("h4", "Does the likelihood follow the overlap-score?");
    html.element(
        "p",
        "Given one episode, the score and the paper's model each prefer one of two others. They mostly agree. That is observed, not proved, and an exception is no fault.",
        "class",
        "ep-note");
    html.open("div", "class", "ep-columns");
    plot(html, "Triples of mined episodes, on the corpus", own.points());
    plot(html, "Generated triples", generated.points());
    html.close()
        .table(
            "How often they agree",
            List.of("Likelihood and score", "On the corpus", "Generated"),
            List.of(
                List.of("Viterbi, Overlap-scores 1 and 2", own.viterbi(), generated.viterbi()),
                List.of("Forward, Overlap-scores 1 and 2", own.forward(), generated.forward()),
                List.of("Viterbi, the miner's score", own.minerViterbi(), generated.minerViterbi()),
                List.of(
                    "Forward, the miner's score", own.minerForward(), generated.minerForward())));
    own.smallestException()
        .or(generated::smallestException)
        .filter(triple -> excerpts)
        .ifPresent(
            triple ->
                html.element(
                    "p",
                    "The smallest exception: " + Texts.shorten(triple, LONGEST_LINE),
                    "class",
                    "ep-note"));
  }

  private static void plot(Html html, String title, List<Agreement.Point> all) {
    if (all.isEmpty()) {
      return;
    }
    List<Agreement.Point> points = all.stream().limit(MOST_POINTS).toList();
    Chart chart =
        new Chart(
            html,
            title + (all.size() > MOST_POINTS ? " (the first " + MOST_POINTS + ")" : ""),
            axis("difference in Overlap-score 1", points, Agreement.Point::scoreDifference),
            axis("difference in log likelihood", points, Agreement.Point::likelihoodDifference));
    points.stream()
        .filter(Agreement.Point::agrees)
        .forEach(point -> chart.dot(point.scoreDifference(), point.likelihoodDifference()));
    points.stream()
        .filter(point -> !point.agrees())
        .forEach(point -> chart.cross(point.scoreDifference(), point.likelihoodDifference()));
    chart.finish("dot", "agrees", "cross", "exception");
  }

  private static Axis axis(
      String title, List<Agreement.Point> points, ToDoubleFunction<Agreement.Point> value) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(value).summaryStatistics();
    return Axis.linear(title, Math.min(0, range.getMin()), Math.max(0, range.getMax()));
  }
}
