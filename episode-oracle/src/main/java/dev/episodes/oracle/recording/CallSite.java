package dev.episodes.oracle.recording;

import dev.episodes.sequence.Origin;
import java.util.List;
import java.util.Objects;

/** Finds the line of the user's code that is emitting an event. */
final class CallSite {
  /** The classes that stand between that line and the recording, by how their names start. */
  private static final List<String> BETWEEN =
      List.of(
          "dev.episodes.oracle.recording.",
          "dev.episodes.oracle.SpanCapture$",
          "java.",
          "jdk.",
          "sun.",
          "ch.qos.logback.",
          "org.slf4j.",
          "org.apache.commons.logging.",
          "org.apache.log4j.",
          "org.apache.logging.",
          "org.jboss.logging.",
          "io.opentelemetry.",
          "io.micrometer.");

  private static final Origin UNKNOWN = new Origin("unknown", 0);

  private CallSite() {}

  static Origin find() {
    return StackWalker.getInstance()
        .walk(frames -> frames.filter(frame -> !isBetween(frame.getClassName())).findFirst())
        .map(
            frame ->
                new Origin(
                    Objects.requireNonNullElse(frame.getFileName(), frame.getClassName()),
                    Math.max(0, frame.getLineNumber())))
        .orElse(UNKNOWN);
  }

  private static boolean isBetween(String className) {
    for (String start : BETWEEN) {
      if (className.startsWith(start)) {
        return true;
      }
    }
    return className.equals("dev.episodes.oracle.EventRecorder");
  }
}
