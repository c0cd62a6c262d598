package dev.episodes.maven.report;

import dev.episodes.classify.Evaluation;
import dev.episodes.dictionary.SizeCurve;
import dev.episodes.internal.Texts;
import dev.episodes.maven.report.Chart.Axis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The dictionary's accuracy beside its rivals', and against its size if that was chosen. */
final class AccuracySection {
  private static final int MOST_SIZE_LABELS = 6;

  private AccuracySection() {}

  static void write(Html html, ReportData report) {
    html.element("h4", "Does the dictionary classify well?");
    report
        .evaluation()
        .ifPresentOrElse(
            evaluation -> evaluation(html, evaluation),
            () -> html.element("p", "There is no comparison. " + report.whyNoEvaluation()));
    report.findings().sizeCurve().ifPresent(curve -> sizes(html, curve));
  }

  private static void sizes(Html html, SizeCurve curve) {
    html.element("h4", "How large must the dictionary be?").element("p", curve.conclusion());
    if (curve.tested() == 0) {
      return;
    }
    html.element(
            "p",
            "Measured by "
                + curve.method()
                + ". These figures chose the size, so they may flatter it a little.",
            "class",
            "ep-note")
        .open("div", "class", "ep-columns");
    sizeChart(html, curve);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            Html.number(curve.fullSize()) + " (all words)",
            Texts.format("%.2f", curve.fullAccuracy()),
            ""));
    for (SizeCurve.Point point : curve.points()) {
      rows.add(
          List.of(
              Html.number(point.size())
                  + curve.remark(point).map(text -> " (" + text + ")").orElse(""),
              Texts.format("%.2f", curve.accuracy(point)),
              Texts.format("%+.2f", curve.accuracy(point) - curve.fullAccuracy())));
    }
    html.table("The sizes that were tried", List.of("Size", "Accuracy", "Against all words"), rows)
        .close();
  }

  /** Each size is half of the one before, so they stand at -1, -2 and so on, and all words at 0. */
  private static void sizeChart(Html html, SizeCurve curve) {
    List<SizeCurve.Point> points = curve.points();
    SortedMap<Double, String> ticks = new TreeMap<>();
    ticks.put(0.0, Html.number(curve.fullSize()));
    int step = 1 + points.size() / MOST_SIZE_LABELS;
    for (int i = step; i <= points.size(); i += step) {
      ticks.put((double) -i, Html.number(points.get(i - 1).size()));
    }
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                DoubleStream.of(curve.fullAccuracy()), points.stream().mapToDouble(curve::accuracy))
            .summaryStatistics();
    Chart chart =
        new Chart(
            html,
            "Accuracy against size",
            new Axis("entries, doubling at each step", -points.size(), 0, ticks),
            // A level curve at 100 must not get an axis that goes beyond.
            Axis.linear("accuracy in per cent", Math.min(99, range.getMin()), range.getMax()));
    int[] places = IntStream.range(-points.size(), 0).toArray();
    chart.curve(new int[] {-points.size(), 0}, at -> curve.fullAccuracy(), "ep-base");
    chart.curve(places, at -> curve.accuracy(points.get(-at - 1)), "ep-curve");
    chart.cross(-points.indexOf(curve.chosen()) - 1, curve.accuracy(curve.chosen()));
    chart.finish("curve", "ranked", "base", "all words", "cross", "chosen");
  }

  private static void evaluation(Html html, Evaluation evaluation) {
    html.element(
        "p",
        "full has all words. top-df and chi2 are cheap rivals of our dictionary's size. nb is naive Bayes. Each is built from the training part alone, where an automatic size is chosen too.",
        "class",
        "ep-note");
    html.table(
        "Per cent, on " + evaluation.method(),
        List.of("Dictionary, classifier", "Size", "Accuracy", "Macro F", "Weighted F"),
        evaluation.results().stream()
            .sorted(Comparator.comparing(Evaluation.Result::classifier))
            .map(
                result ->
                    List.of(
                        result.dictionary() + ", " + result.classifier(),
                        Html.number(result.size()),
                        Texts.format(
                            evaluation.runs() > 1 ? "%.2f \u00B1 %.2f" : "%.2f",
                            result.accuracy(),
                            result.deviation()),
                        Texts.format("%.2f", result.macroF()),
                        Texts.format("%.2f", result.weightedF())))
            .toList());
  }
}
