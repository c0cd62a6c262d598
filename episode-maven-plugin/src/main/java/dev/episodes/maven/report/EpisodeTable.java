package dev.episodes.maven.report;

import dev.episodes.Findings;
import dev.episodes.episode.Episode;
import dev.episodes.episode.Excerpt;
import dev.episodes.episode.Occurrences;
import dev.episodes.internal.Texts;
import dev.episodes.mining.MinedEpisode;
import dev.episodes.sequence.Corpus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The table of episodes. The first rows are plain HTML; the others wait in a template, which costs
 * the browser no layout until the script shows them.
 */
final class EpisodeTable {
  private static final int SHOWN = 25;
  private static final int WITHOUT_SCRIPT = 300;
  private static final int EXCERPTS = 3;
  private static final int CONTEXT = 3;
  private static final int LONGEST_TYPE = 200;
  private static final int LONGEST_NEIGHBOUR = 60;
  private static final int WIDEST_GAP = 6;

  /** An episode with a longer type, such as a log message, is drawn from top to bottom. */
  static final int LONGEST_IN_A_ROW = 30;

  private EpisodeTable() {}

  static void write(Html html, ReportData report, int budget) {
    List<MinedEpisode> episodes = report.findings().episodes();
    if (episodes.isEmpty()) {
      html.element("p", "No episode was selected.");
      return;
    }
    List<Html> rows = new ArrayList<>();
    long left = budget;
    for (int i = 0; i < episodes.size(); i++) {
      Html row = row(report.findings(), i, false);
      if (left - row.bytes() < (report.excerpts() ? budget / 4 : 0)) {
        break;
      }
      left -= row.bytes() + 1;
      rows.add(row);
    }
    int opened = 0;
    for (; report.excerpts() && opened < rows.size(); opened++) {
      Html row = row(report.findings(), opened, true);
      left -= row.bytes() - rows.get(opened).bytes();
      if (left < 0) {
        break;
      }
      rows.set(opened, row);
    }
    html.open("div", "class", "ep-episodes", "data-shown", SHOWN);
    html.element(
        "p",
        "The number on an arrow is the gap in ticks: 1 is the very next. Expected is the frequency that chance would give."
            + " A p-value is corrected for the size of the search, and at least 1e-300; grey rows are not significant. "
            + omissions(report, rows.size(), opened),
        "class",
        "ep-note");
    table(html, rows);
    html.close();
  }

  /** Draws an episode: a box for each type, and between them arrows as long as their gaps. */
  static void draw(Html html, Episode episode, int longestType) {
    for (int node = 0; node < episode.size(); node++) {
      if (node > 0) {
        int gap = episode.gaps().get(node - 1);
        html.text(" ");
        (gap == 1 ? html.open("i") : html.open("i", "style", "--g:" + Math.min(gap, WIDEST_GAP)))
            .text(gap)
            .close()
            .text(" ");
      }
      html.element("b", Texts.shorten(episode.types().get(node), longestType));
    }
  }

  private static String omissions(ReportData report, int listed, int opened) {
    int all = report.findings().episodes().size();
    String occurrences =
        !report.excerpts()
            ? "Excerpts of the corpus are left out."
            : opened == listed
                ? "Open a row to see occurrences."
                : Texts.format(
                    "The first %,d rows open to show occurrences; for the others these are left out.",
                    opened);
    return occurrences
        + (listed == all
            ? ""
            : Texts.format(
                " The last %,d of the %,d episodes are left out to keep the page small; episodes.tsv has all.",
                all - listed, all));
  }

  private static void table(Html html, List<Html> rows) {
    html.open("div", "class", "ep-tools", "hidden", "")
        .open("label")
        .text("Search ")
        .open("input", "type", "search")
        .close()
        .close()
        .element("span", "", "role", "status")
        .close();
    html.open("table").open("thead").open("tr");
    Stream.of("#", "Episode", "Frequency", "Overlap score", "Expected", "p-value")
        .forEach(head -> html.element("th", head, "scope", "col"));
    html.close().close().open("tbody");
    rows.stream().limit(WITHOUT_SCRIPT).forEach(html::append);
    html.close().close().open("template");
    rows.stream().skip(WITHOUT_SCRIPT).forEach(html::append);
    html.close().element("button", "Show more", "type", "button", "class", "ep-more", "hidden", "");
    if (rows.size() > WITHOUT_SCRIPT) {
      html.open("noscript")
          .element(
              "p",
              "Without scripts, only the first "
                  + WITHOUT_SCRIPT
                  + " episodes are shown; episodes.tsv has all.")
          .close();
    }
  }

  private static Html row(Findings findings, int index, boolean withExcerpts) {
    MinedEpisode episode = findings.episodes().get(index);
    double p = findings.pValue(episode);
    Html html =
        p <= findings.significanceLevel()
            ? new Html().open("tr")
            : new Html().open("tr", "class", "ep-chance");
    html.element("td", index + 1);
    if (episode.episode().types().stream().anyMatch(type -> type.length() > LONGEST_IN_A_ROW)) {
      html.open("td", "class", "ep-tall");
    } else {
      html.open("td");
    }
    if (withExcerpts) {
      draw(html.open("details").open("summary"), episode.episode(), LONGEST_TYPE);
      excerpts(html.close(), findings.corpus(), episode.occurrences());
      html.close();
    } else {
      draw(html, episode.episode(), LONGEST_TYPE);
    }
    return html.close()
        .element("td", Html.number(episode.frequency()))
        .element("td", Html.number(episode.overlapScore()))
        .element("td", brief(findings.expected(episode)))
        .element("td", brief(p))
        .close();
  }

  private static void excerpts(Html html, Corpus corpus, Occurrences occurrences) {
    int count = Math.min(EXCERPTS, occurrences.frequency());
    html.open("ul");
    for (int i = 0; i < count; i++) {
      Excerpt excerpt =
          Excerpt.of(
              corpus,
              occurrences.events((int) ((long) i * occurrences.frequency() / count)),
              CONTEXT);
      html.open("li").element("cite", excerpt.place());
      for (Excerpt.Part part : excerpt.parts()) {
        html.text(" ");
        if (part.isNode()) {
          html.element("mark", Texts.shorten(part.text(), LONGEST_TYPE));
        } else if (part.text().contains(" ")) {
          html.element("samp", Texts.shorten(part.text(), LONGEST_NEIGHBOUR));
        } else {
          html.text(Texts.shorten(part.text(), LONGEST_NEIGHBOUR));
        }
      }
      html.close();
    }
    html.close();
  }

  private static String brief(double value) {
    return Texts.format(
        value == 0 || value >= 10 || value == 1 ? "%,.0f" : value >= 0.001 ? "%.2g" : "%.0e",
        value);
  }
}
