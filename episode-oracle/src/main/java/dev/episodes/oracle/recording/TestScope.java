package dev.episodes.oracle.recording;

import dev.episodes.internal.Texts;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The work of one running test, told apart from that of the tests beside it. They all share one
 * logger or tracer, so an event goes to the first test that one of these points to:
 *
 * <ol>
 *   <li>it happens on the test's own thread;
 *   <li>it carries the test's mark, in a copied MDC;
 *   <li>its sequence is surely the test's, by 1 or 2, or as a trace that the test has a span of;
 *   <li>it happens on a thread that the test started, directly or not;
 *   <li>its sequence was seen on such a thread;
 *   <li>the test runs alone.
 * </ol>
 *
 * The fourth is a guess, for a pool that tests share starts its threads in whichever comes first.
 */
public final class TestScope {
  private static final List<TestScope> OPEN = new CopyOnWriteArrayList<>();

  /** The scope that the current thread opened, or that was open on the thread that started it. */
  private static final ThreadLocal<@Nullable TestScope> OF_THREAD =
      new InheritableThreadLocal<@Nullable TestScope>() {
        @Override
        protected @Nullable TestScope childValue(@Nullable TestScope parent) {
          return ofThisThread();
        }
      };

  private final Thread home = Thread.currentThread();
  private final boolean parallel;
  private final String mark;
  private final Set<String> sureSequences = ConcurrentHashMap.newKeySet();
  private final Set<String> likelySequences = ConcurrentHashMap.newKeySet();
  private int users;
  private int leftOut;
  private String firstLeftOut = "";

  private TestScope(boolean parallel) {
    this.parallel = parallel;
    mark = parallel ? UUID.randomUUID().toString() : "";
  }

  /**
   * Opens a scope for the test on this thread, or joins the one that it has.
   *
   * @param parallel whether other tests may run at the same time
   */
  public static synchronized TestScope enter(boolean parallel) {
    TestScope scope = ofThisThread();
    if (scope == null || !scope.isAtHome()) {
      scope = new TestScope(parallel);
      OPEN.add(scope);
      OF_THREAD.set(scope);
    }
    scope.users++;
    return scope;
  }

  /** Undoes one {@link #enter}. */
  public void leave() {
    synchronized (TestScope.class) {
      if (--users > 0) {
        return;
      }
      OPEN.remove(this);
    }
    // A pool's threads may keep this object for as long as they live.
    sureSequences.clear();
    likelySequences.clear();
    if (isAtHome()) {
      OF_THREAD.remove();
    }
  }

  /** Tells of the events that were left out although they may be this test's. */
  public synchronized Optional<String> warning() {
    return leftOut == 0
        ? Optional.empty()
        : Optional.of(
            Texts.format(
                "Left out %s that could not be told from the work of parallel tests, the first on the thread %s. If that is this test's work, hand the MDC or the trace on to that thread, or make the test class @Isolated.",
                Texts.count(leftOut, "event"), Texts.quote(firstLeftOut)));
  }

  /** Returns what the test's thread should carry in its MDC, if it needs a mark. */
  Optional<String> mark() {
    return parallel ? Optional.of(mark) : Optional.empty();
  }

  boolean isAtHome() {
    return home.equals(Thread.currentThread());
  }

  /** Whether a message that the current thread is logging is this test's. */
  boolean ownsMessage(@Nullable String sequence, @Nullable String carriedMark) {
    return owns(sequence, carriedMark, false);
  }

  /** Whether a span that the current thread is starting is this test's. */
  boolean ownsSpan(String trace) {
    return owns(trace, null, true);
  }

  private boolean owns(@Nullable String sequence, @Nullable String carriedMark, boolean uniqueId) {
    TestScope starter = ofThisThread();
    boolean atHome = starter != null && starter.isAtHome();
    TestScope owner;
    if (atHome) {
      owner = starter;
    } else if (carriedMark != null) {
      owner = only(scope -> scope.mark.equals(carriedMark));
    } else {
      owner = likeliestOwner(sequence, starter);
    }
    boolean sure = atHome || carriedMark != null || uniqueId;
    if (equals(owner) && sequence != null) {
      (sure ? sureSequences : likelySequences).add(sequence);
    } else if (owner == null || (!equals(owner) && !sure && equals(starter))) {
      leaveOut();
    }
    return equals(owner);
  }

  private static @Nullable TestScope likeliestOwner(
      @Nullable String sequence, @Nullable TestScope starter) {
    Predicate<TestScope> sure = scope -> sequence != null && scope.sureSequences.contains(sequence);
    if (starter != null && (sure.test(starter) || OPEN.stream().noneMatch(sure))) {
      return starter;
    }
    if (OPEN.stream().anyMatch(sure)) {
      return only(sure);
    }
    TestScope likely = only(scope -> sequence != null && scope.likelySequences.contains(sequence));
    return likely != null ? likely : only(scope -> !scope.parallel && OPEN.size() == 1);
  }

  private static @Nullable TestScope only(Predicate<TestScope> test) {
    List<TestScope> found = OPEN.stream().filter(test).toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  private static @Nullable TestScope ofThisThread() {
    TestScope scope = OF_THREAD.get();
    return scope != null && OPEN.contains(scope) && (scope.isAtHome() || !scope.isOnSharedPool())
        ? scope
        : null;
  }

  /** JUnit's own pool and the common pool serve all tests, whichever made them grow. */
  private boolean isOnSharedPool() {
    return Thread.currentThread() instanceof ForkJoinWorkerThread worker
        && (worker.getPool().equals(ForkJoinPool.commonPool())
            || (home instanceof ForkJoinWorkerThread own
                && own.getPool().equals(worker.getPool())));
  }

  private synchronized void leaveOut() {
    if (leftOut++ == 0) {
      firstLeftOut = Thread.currentThread().getName();
    }
  }
}
