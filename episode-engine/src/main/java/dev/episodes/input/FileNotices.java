package dev.episodes.input;

import dev.episodes.internal.Texts;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers remarks on files, so that one remark on 2,000 files is one line. */
final class FileNotices {
  private static final int NAMES_SHOWN = 3;

  private final Map<Remark, Set<String>> files = new LinkedHashMap<>();

  private record Remark(boolean warning, String text) {}

  void info(String file, String text) {
    files.computeIfAbsent(new Remark(false, text), key -> new LinkedHashSet<>()).add(file);
  }

  void warn(String file, String text) {
    files.computeIfAbsent(new Remark(true, text), key -> new LinkedHashSet<>()).add(file);
  }

  void sendTo(Notices notices) {
    files.forEach(
        (remark, names) -> {
          String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
          int more = names.size() - NAMES_SHOWN;
          String line = shown + (more > 0 ? Texts.format(" and %,d more", more) : "");
          if (remark.warning()) {
            notices.warn(Texts.printable(line + ": " + remark.text()));
          } else {
            notices.info(Texts.printable(line + ": " + remark.text()));
          }
        });
  }
}
