package dev.episodes.maven;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.maven.plugin.logging.Log;

/** Tells the log every few seconds that a long step is still going, and how far it has come. */
final class Heartbeat {
  private static final int SECONDS = 5;

  private Heartbeat() {}

  /** Runs a step, which may set a status for the next message at any time. */
  static <T> T during(Log log, String step, Function<Consumer<String>, T> work) {
    AtomicReference<String> status = new AtomicReference<>("");
    AtomicInteger seconds = new AtomicInteger();
    Timer timer = new Timer("episodes-progress", true);
    timer.scheduleAtFixedRate(
        new TimerTask() {
          @Override
          public void run() {
            log.info(
                "  still " + step + " after " + seconds.addAndGet(SECONDS) + " s" + status.get());
          }
        },
        SECONDS * 1_000L,
        SECONDS * 1_000L);
    try {
      return work.apply(text -> status.set(": " + text));
    } finally {
      timer.cancel();
    }
  }
}
