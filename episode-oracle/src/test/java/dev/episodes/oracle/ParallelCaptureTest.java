package dev.episodes.oracle;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** In each example two tests are held side by side, and each must get its own events alone. */
class ParallelCaptureTest {
  private static final Logger LOG = LoggerFactory.getLogger("shop");
  private static final Tracer TRACER =
      SdkTracerProvider.builder().addSpanProcessor(SpanCapture.processor()).build().get("test");
  private static final CyclicBarrier BOTH = new CyclicBarrier(2);

  /** Its one thread is started by whichever test comes first, and then serves both. */
  private static ExecutorService shared;

  @RecordEvents
  abstract static class Pair {
    final ExecutorService own = Executors.newSingleThreadExecutor();
    String name;

    /** Emits events whose type is the test's name, and returns how many. */
    abstract int work();

    void capture(EventRecorder events) {
      events.captureLogs("shop", "order");
    }

    @RepeatedTest(2)
    void test(EventRecorder events, RepetitionInfo repetition) {
      name = "test" + repetition.getCurrentRepetition();
      capture(events);
      meet();
      int emitted = work();
      meet();
      own.shutdown();
      assertThat(events.corpus().typeNames(0)).isEqualTo(Collections.nCopies(emitted, name));
      assertThat(events.corpus().eventCount()).isEqualTo(emitted);
    }

    void log(String order) {
      MDC.put("order", order);
      LOG.info(name);
      MDC.remove("order");
    }
  }

  static class OwnThreadAndPoolWithTheSameId extends Pair {
    @Override
    int work() {
      log("1");
      on(own, () -> log("1"));
      return 2;
    }
  }

  static class OwnPoolAloneWithTheSameId extends Pair {
    @Override
    int work() {
      on(own, () -> log("1"));
      return 1;
    }
  }

  static class SharedPoolWithACopiedMdc extends Pair {
    @Override
    int work() {
      Map<String, String> mdc = MDC.getCopyOfContextMap();
      on(
          shared,
          () -> {
            MDC.setContextMap(mdc);
            log("1");
            MDC.clear();
          });
      return 1;
    }
  }

  static class SharedPoolWithAnIdOfItsOwn extends Pair {
    @Override
    int work() {
      log(name);
      on(shared, () -> log(name));
      return 2;
    }
  }

  static class OneOnItsThreadAndOneOnItsPoolWithTheSameId extends Pair {
    @Override
    int work() {
      if (name.equals("test1")) {
        log("1");
      }
      meet();
      on(own, () -> log("1"));
      return name.equals("test1") ? 2 : 1;
    }
  }

  @RecordEvents
  abstract static class BesideAnother {
    @Test
    void captures(EventRecorder events) {
      events.captureLogs("shop", "order");
      logOrderOne();
      meet();
      meet();
      assertThat(events.corpus().eventCount()).isOne();
    }

    static void logOrderOne() {
      MDC.put("order", "1");
      LOG.info("Opened");
      MDC.remove("order");
    }
  }

  static class BesideATestWithoutARecorder extends BesideAnother {
    @Test
    void other() {
      meet();
      logOrderOne();
      meet();
    }
  }

  static class BesideATestThatCapturesNothing extends BesideAnother {
    @Test
    void other(EventRecorder unused) {
      meet();
      on(task -> new Thread(task).start(), BesideAnother::logOrderOne);
      meet();
    }
  }

  static class ATraceThatCrossesPools extends Pair {
    @Override
    void capture(EventRecorder events) {
      events.captureSpans();
    }

    @Override
    int work() {
      Span root =
          CompletableFuture.supplyAsync(() -> TRACER.spanBuilder(name).startSpan(), own).join();
      on(
          shared,
          () -> TRACER.spanBuilder(name).setParent(Context.root().with(root)).startSpan().end());
      root.end();
      return 2;
    }
  }

  @RecordEvents
  static class Unplaced {
    @Test
    void test(EventRecorder events) {
      events.captureLogs("shop");
      on(shared, () -> LOG.info("Lost"));
      events.await("Lost", Duration.ZERO);
    }
  }

  @Isolated
  static class Alone extends Unplaced {}

  @BeforeEach
  void openPool() {
    shared = Executors.newSingleThreadExecutor(task -> new Thread(task, "shared"));
  }

  @AfterEach
  void closePool() {
    shared.shutdown();
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        OwnThreadAndPoolWithTheSameId.class,
        OwnPoolAloneWithTheSameId.class,
        SharedPoolWithACopiedMdc.class,
        SharedPoolWithAnIdOfItsOwn.class,
        OneOnItsThreadAndOneOnItsPoolWithTheSameId.class,
        BesideATestWithoutARecorder.class,
        BesideATestThatCapturesNothing.class,
        ATraceThatCrossesPools.class
      })
  void eachTestGetsItsOwnEvents(Class<?> example) {
    assertThat(TestRuns.outcomes("junit-jupiter", example).values())
        .containsExactly("passed", "passed");
  }

  @Test
  void workThatNothingTiesToATestIsReportedUnlessTheTestRunsAlone() {
    on(shared, () -> {});
    assertThat(TestRuns.outcomes("junit-jupiter", Unplaced.class).get("test"))
        .contains("Left out 1 event", "on the thread \"shared\"", "@Isolated");
    assertThat(TestRuns.outcomes("junit-jupiter", Alone.class)).containsEntry("test", "passed");
  }

  @Test
  void twoRecordersOfOneTestBothGetItsEvents() {
    try (EventRecorder first = new EventRecorder().captureLogs("shop");
        EventRecorder second = new EventRecorder().captureLogs("shop")) {
      on(shared, () -> LOG.info("Seen"));
      first.await("Seen", Duration.ZERO);
      second.await("Seen", Duration.ZERO);
      assertThatThrownBy(() -> first.await("Seen", 2, Duration.ZERO))
          .hasMessageContaining("found 1");
    }
  }

  private static void meet() {
    try {
      BOTH.await(30, SECONDS);
    } catch (InterruptedException | BrokenBarrierException | TimeoutException e) {
      throw new AssertionError("The other test did not come", e);
    }
  }

  private static void on(Executor pool, Runnable task) {
    CompletableFuture.runAsync(task, pool).join();
  }
}
