package dev.episodes.maven.report;

import dev.episodes.internal.Texts;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** An SVG chart with two labelled axes. Marks are placed by their values, then it is finished. */
final class Chart {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 260;
  private static final double LEFT = 62;
  private static final double RIGHT = WIDTH - 24;
  private static final double TOP = 10;
  private static final double BOTTOM = HEIGHT - 42;

  private final Html html;
  private final Axis x;
  private final Axis y;

  /** A range of values, and the label of each value that gets a tick. */
  record Axis(String title, double low, double high, SortedMap<Double, String> ticks) {
    private static final int TICKS = 5;

    /** Widens a range to round whole numbers. */
    static Axis linear(String title, double low, double high) {
      double rough = Math.max(1, (high - low) / TICKS);
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      long step =
          (long)
              (power
                  * DoubleStream.of(1, 2, 5, 10)
                      .filter(factor -> factor * power >= rough)
                      .findFirst()
                      .orElse(10));
      long first = (long) Math.floor(low / step) * step;
      SortedMap<Double, String> ticks = new TreeMap<>();
      for (long tick = first; tick < high + step || ticks.size() < 2; tick += step) {
        ticks.put((double) tick, label(tick, step));
      }
      return new Axis(title, ticks.firstKey(), ticks.lastKey(), ticks);
    }

    private static String label(long value, long step) {
      return value == 0 || step < 5_000
          ? Html.number(value)
          : step < 1_000_000
              ? Html.number(value / 1_000) + "k"
              : Html.number(value / 1_000_000) + "M";
    }

    private double place(double value, double from, double to) {
      return from + (to - from) * (value - low) / (high - low);
    }
  }

  Chart(Html html, String title, Axis x, Axis y) {
    this.html = html;
    this.x = x;
    this.y = y;
    html.open("figure")
        .element("figcaption", title)
        .open("svg", "viewBox", "0 0 " + WIDTH + " " + HEIGHT, "role", "img", "aria-label", title);
    x.ticks()
        .forEach(
            (value, label) -> {
              line(xOf(value), TOP, xOf(value), BOTTOM + 4, "ep-grid");
              String anchor =
                  label.length() < 9 || (value > x.low() && value < x.high())
                      ? "middle"
                      : value > x.low() ? "end" : "start";
              html.element("text", label, "x", xOf(value), "y", BOTTOM + 17, "text-anchor", anchor);
            });
    y.ticks()
        .forEach(
            (value, label) -> {
              line(LEFT - 4, yOf(value), RIGHT, yOf(value), "ep-grid");
              html.element("text", label, "x", LEFT - 7, "y", yOf(value) + 4, "text-anchor", "end");
            });
    line(LEFT, TOP, LEFT, BOTTOM, "ep-axis");
    line(LEFT, BOTTOM, RIGHT, BOTTOM, "ep-axis");
    html.element(
        "text", x.title(), "x", (LEFT + RIGHT) / 2, "y", HEIGHT - 6, "text-anchor", "middle");
    html.element(
        "text",
        y.title(),
        "x",
        -(TOP + BOTTOM) / 2,
        "y",
        12,
        "text-anchor",
        "middle",
        "transform",
        "rotate(-90)");
  }

  void curve(int[] xs, IntToDoubleFunction ys, String style) {
    String points =
        Arrays.stream(xs)
            .mapToObj(at -> Texts.format("%.1f,%.1f", xOf(at), yOf(ys.applyAsDouble(at))))
            .collect(Collectors.joining(" "));
    html.open("polyline", "points", points, "class", style).close();
  }

  void dot(double atX, double atY) {
    html.open("circle", "cx", xOf(atX), "cy", yOf(atY), "r", 3, "class", "ep-dot").close();
  }

  void cross(double atX, double atY) {
    html.open(
            "path",
            "d",
            Texts.format("M%.1f %.1fm-4-4l8 8m0-8l-8 8", xOf(atX), yOf(atY)),
            "class",
            "ep-cross")
        .close();
  }

  /** Draws a bar of a width in x units, centred on a value of y; strength runs from 0 to 1. */
  void bar(double fromX, double width, double atY, double strength) {
    html.open(
            "rect",
            "x",
            xOf(fromX),
            "y",
            yOf(atY) - 7,
            "width",
            xOf(fromX + width) - xOf(fromX),
            "height",
            14,
            "class",
            "ep-bar",
            "opacity",
            0.35 + 0.65 * strength)
        .close();
  }

  /** Ends the chart with its legend, given as style, meaning, style, meaning. */
  void finish(String... legend) {
    html.close().open("p", "class", "ep-legend");
    for (int i = 0; i < legend.length; i += 2) {
      html.element("span", legend[i + 1], "class", "ep-key-" + legend[i]).text(" ");
    }
    html.close().close();
  }

  private void line(double x1, double y1, double x2, double y2, String style) {
    html.open("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "class", style).close();
  }

  private double xOf(double value) {
    return x.place(value, LEFT, RIGHT);
  }

  private double yOf(double value) {
    return y.place(value, BOTTOM, TOP);
  }
}
