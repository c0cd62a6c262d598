package dev.episodes.oracle;

import java.util.function.Consumer;

/**
 * Logs what a passing test should not keep quiet about. Surefire shows no report entries.
 *
 * @param prefix names the test, if that is known, since parallel tests share one console
 */
record WarningLog(String prefix) implements Consumer<String> {
  static final WarningLog UNNAMED = new WarningLog("");

  @Override
  public void accept(String warning) {
    System.getLogger(WarningLog.class.getPackageName())
        .log(System.Logger.Level.WARNING, prefix + warning);
  }
}
