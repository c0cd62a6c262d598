package dev.episodes.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Takes from the README or the manual what it says that a build prints. */
final class Manual {
  private static final Pattern OUTPUT = Pattern.compile("(?s)```text\n(.*?)```");

  private Manual() {}

  /** Returns the first block of output on a page that holds some words. */
  static String output(String page, String words) throws IOException {
    return OUTPUT
        .matcher(Files.readString(Path.of(System.getProperty("checkout"), page)))
        .results()
        .map(block -> block.group(1))
        .filter(block -> block.contains(words))
        .findFirst()
        .orElseThrow(() -> new AssertionError(page + " shows no output with " + words));
  }
}
