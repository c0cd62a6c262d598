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
 *   <li>it continues a trace of the test, or a sequence that the test logged under 1 or 2;
 *   <li>it happens on a thread that the test started, directly or not;
 *   <li>the test runs alone.
 * </ol>
 *
 * The third and fourth are guesses for logs: tests may use the same ids, and a pool that they share
 * starts its threads in whichever comes first. So an id does not count on the thread of another
 * test, nor on one started by a test that is not known to hand sequences on.
 */
final class TestScope {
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

  /** How the names of JUnit's workers start, whichever kind of pool it uses. */
  private final String workerName = home.getName().replaceFirst("[0-9]+$", "");

  private final boolean parallel;
  private final String mark;
  private final Set<String> sequences = ConcurrentHashMap.newKeySet();
  private final Set<String> traces = ConcurrentHashMap.newKeySet();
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
  static synchronized TestScope enter(boolean parallel) {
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
  void leave() {
    synchronized (TestScope.class) {
      if (--users > 0) {
        return;
      }
      OPEN.remove(this);
    }
    // A pool's threads may keep this object for as long as they live.
    sequences.clear();
    traces.clear();
    if (isAtHome()) {
      OF_THREAD.remove();
    }
  }

  /** Tells of the events that were left out although they may be this test's. */
  synchronized Optional<String> warning() {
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
    TestScope starter = ofThisThread();
    boolean atHome = starter != null && starter.isAtHome();
    if (atHome || carriedMark != null) {
      boolean owned = accept(atHome ? starter : only(scope -> scope.mark.equals(carriedMark)));
      if (owned && sequence != null) {
        sequences.add(sequence);
      }
      return owned;
    }
    Predicate<TestScope> began = scope -> sequence != null && scope.sequences.contains(sequence);
    boolean staysWithStarter =
        starter != null && (starter.sequences.isEmpty() || began.test(starter));
    if (staysWithStarter || isOnAnotherWorker() || OPEN.stream().noneMatch(began)) {
      return accept(starter != null ? starter : alone());
    }
    return accept(only(began));
  }

  /** Whether a span that the current thread is starting is this test's. */
  boolean ownsSpan(String trace) {
    TestScope starter = ofThisThread();
    TestScope owner =
        starter != null && starter.isAtHome()
            ? starter
            : only(scope -> scope.traces.contains(trace));
    boolean owned = accept(owner != null ? owner : starter != null ? starter : alone());
    if (owned) {
      traces.add(trace);
    }
    return owned;
  }

  /** Returns whether this is the owner, and keeps count of the events that have none. */
  private boolean accept(@Nullable TestScope owner) {
    if (owner == null) {
      leaveOut();
    }
    return equals(owner);
  }

  private static @Nullable TestScope alone() {
    return only(scope -> !scope.parallel && OPEN.size() == 1);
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
    return isOnAnotherWorker()
        || (Thread.currentThread() instanceof ForkJoinWorkerThread worker
            && worker.getPool().equals(ForkJoinPool.commonPool()));
  }

  private boolean isOnAnotherWorker() {
    return parallel && !isAtHome() && Thread.currentThread().getName().startsWith(workerName);
  }

  private synchronized void leaveOut() {
    if (leftOut++ == 0) {
      firstLeftOut = Thread.currentThread().getName();
    }
  }
}
