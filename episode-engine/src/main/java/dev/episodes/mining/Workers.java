package dev.episodes.mining;

import dev.episodes.sequence.EpisodesException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Follows a round's paths on several threads. Paths only read the timeline, so they never meet. */
final class Workers implements AutoCloseable {
  /** Waking a thread costs about as much as following this many short paths. */
  private static final int PATHS_PER_THREAD = 8;

  private final int threads;
  private final Supplier<PathSearch> factory;
  private final List<PathSearch> searches = new ArrayList<>();
  private final ExecutorService pool = Executors.newCachedThreadPool(Workers::daemon);

  Workers(int threads, Supplier<PathSearch> factory) {
    this.threads = threads;
    this.factory = factory;
  }

  /** Returns the outcome for each of the types, in their order. */
  PathSearch.Outcome[] follow(int[] types, PairRanking[] rankings) {
    int wanted = Math.min(threads, 1 + types.length / PATHS_PER_THREAD);
    while (searches.size() < wanted) {
      searches.add(factory.get());
    }
    PathSearch.Outcome[] outcomes = new PathSearch.Outcome[types.length];
    AtomicInteger next = new AtomicInteger();
    Consumer<PathSearch> work =
        search -> {
          try {
            for (int i = next.getAndIncrement(); i < types.length; i = next.getAndIncrement()) {
              outcomes[i] = search.follow(rankings[types[i]]);
            }
          } finally {
            next.set(types.length); // If this thread failed, the others stop too.
          }
        };
    List<Future<?>> helpers = new ArrayList<>();
    for (PathSearch search : searches.subList(1, wanted)) {
      helpers.add(pool.submit(() -> work.accept(search)));
    }
    try {
      work.accept(searches.get(0));
    } finally {
      helpers.forEach(Workers::await);
    }
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    return outcomes;
  }

  @Override
  public void close() {
    pool.shutdown();
  }

  private static void await(Future<?> helper) {
    try {
      helper.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("A mining thread failed", e);
    }
  }

  private static EpisodesException interrupted() {
    return new EpisodesException("Mining was interrupted. Run it again.");
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "episodes-miner");
    thread.setDaemon(true);
    return thread;
  }
}
