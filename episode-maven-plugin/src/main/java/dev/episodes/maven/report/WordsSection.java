package dev.episodes.maven.report;

import dev.episodes.Findings;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.Alphabet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The commonest words that the dictionary keeps, beside those that it drops. */
final class WordsSection {
  private static final int LONGEST_WORD = 50;

  /** A list of words ends after about this many characters. */
  private static final int LIST_LENGTH = 300;

  private WordsSection() {}

  static void write(Html html, Findings findings) {
    html.open("div", "class", "ep-columns");
    words(html, findings, true);
    words(html, findings, false);
    html.close();
  }

  private static void words(Html html, Findings findings, boolean kept) {
    Alphabet alphabet = findings.corpus().alphabet();
    int[] counts = findings.corpus().typeCounts();
    List<Integer> types =
        IntStream.range(0, counts.length)
            .filter(type -> findings.dictionary().contains(alphabet.name(type)) == kept)
            .boxed()
            .sorted(Comparator.comparingInt(type -> -counts[type]))
            .toList();
    long events = types.stream().mapToLong(type -> counts[type]).sum();
    html.open("div")
        .element(
            "h4",
            Texts.format(
                "%s: %s, %.0f%% of the events",
                kept ? "Kept" : "Dropped",
                Texts.count(types.size(), findings.corpus().isTimed() ? "event type" : "word"),
                100.0 * events / findings.corpus().eventCount()));
    html.open("p", "class", "ep-words");
    int shown = 0;
    for (int room = LIST_LENGTH; room > 0 && shown < types.size(); shown++) {
      String word = Texts.shorten(alphabet.name(types.get(shown)), LONGEST_WORD);
      String count = Html.number(counts[types.get(shown)]);
      html.open("span").text(word + " ").element("small", count).close().text(" ");
      room -= word.length() + count.length();
    }
    html.text(shown < types.size() ? Texts.format("and %,d more", types.size() - shown) : "")
        .close()
        .close();
  }
}
