package dev.episodes.work;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.sequence.EpisodesException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void aFailureIsTheSameOnWhicheverThreadItHappens() {
    EpisodesException failure = new EpisodesException("Bad input.");
    Thread caller = Thread.currentThread();
    CompletableFuture<Integer> helperBegan = new CompletableFuture<>();
    try (Workers<Object> workers = Workers.forLongTasks(2)) {
      assertThatThrownBy(
              () ->
                  workers.map(
                      List.of(1, 2),
                      (none, task) -> {
                        if (Thread.currentThread().equals(caller)) {
                          return helperBegan.join();
                        }
                        helperBegan.complete(task);
                        throw failure;
                      }))
          .isSameAs(failure);
    }
  }
}
