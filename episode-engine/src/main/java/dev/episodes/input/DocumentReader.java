package dev.episodes.input;

import dev.episodes.internal.Texts;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Reads the three formats of plain text. */
final class DocumentReader {
  private DocumentReader() {}

  static void readText(TextFile file, Intake intake) throws IOException {
    int sequence = intake.newSequence(file.name(), file.source().folder());
    file.forEachLine(
        (number, line) -> {
          intake.at(number);
          intake.text(sequence, line);
        });
  }

  static void readLines(TextFile file, Intake intake) throws IOException {
    String label = file.source().folder();
    file.forEachLine(
        (number, line) -> {
          intake.at(number);
          intake.text(intake.newSequence(null, label), line);
        });
  }

  /** A label alone is an empty document whose tab an editor trimmed, if other lines use it too. */
  static void readLabelled(TextFile file, Intake intake) throws IOException {
    Set<String> labels = new HashSet<>();
    Set<String> withText = new HashSet<>();
    Map<String, Integer> withoutTab = new LinkedHashMap<>();
    file.forEachLine(
        (number, line) -> {
          intake.at(number);
          int tab = line.indexOf('\t');
          String label = Cells.clean(Cells.unquote(tab < 0 ? line : line.substring(0, tab)));
          String text = tab < 0 ? "" : Cells.unquote(line.substring(tab + 1));
          if (label.isEmpty()) {
            throw new InputProblem(
                "the label before the tab is empty. Add it, or set format=lines.");
          }
          if (labels.isEmpty()
              && label.equalsIgnoreCase("label")
              && text.equalsIgnoreCase("text")) {
            intake.info("skipped the header");
            return;
          }
          if (tab < 0) {
            withoutTab.putIfAbsent(label, number);
          } else {
            labels.add(label);
          }
          if (!text.isBlank()) {
            withText.add(label);
          }
          intake.text(intake.newSequence(null, label), text);
        });
    labels.stream()
        .filter(label -> !withText.contains(label))
        .min(Texts.CODE_POINT_ORDER)
        .ifPresent(
            label ->
                intake.warn(
                    "the label "
                        + Texts.quote(label)
                        + " never has any text; if it is a title, remove its line"));
    withoutTab.keySet().removeAll(labels);
    if (!withoutTab.isEmpty()) {
      throw new InputProblem(
          withoutTab.values().iterator().next(),
          "there is no tab between a label and its text. Add one, or set format to lines or text.");
    }
  }
}
