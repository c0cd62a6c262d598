package dev.episodes.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  private static final int ITEMS = 1_000;

  private final List<Integer> finished = new ArrayList<>();
  private int mostUnfinished;

  @ParameterizedTest
  @CsvSource({
    "500,501,502,source,500",
    "501,500,502,prepare,500",
    "502,501,500,finish,500",
    "520,500,999,prepare,500",
    "999,530,500,finish,500",
    "0,1,2,source,0"
  })
  void theEarliestFailureIsThrown(int source, int prepare, int finish, String expected, int count) {
    for (int threads : List.of(1, 4)) {
      finished.clear();
      assertThatThrownBy(() -> run(threads, source, prepare, finish)).hasMessage(expected);
      assertThat(finished).isEqualTo(IntStream.range(0, count).boxed().toList());
    }
  }

  @Test
  void itemsAreFinishedInOrderAndFewWait() throws IOException {
    run(3, -1, -1, -1);
    assertThat(finished).isEqualTo(IntStream.range(0, ITEMS).boxed().toList());
    assertThat(mostUnfinished).isBetween(10, ITEMS / 5);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void twoItemsArePreparedAtOnce() {
    Phaser meeting = new Phaser(2);
    Pipeline.run(
        2,
        List.of(1, 2)::forEach,
        (Integer item) -> Pipeline.BATCH,
        item -> item * meeting.arriveAndAwaitAdvance(),
        finished::add);
    assertThat(finished).containsExactly(1, 2);
  }

  /** Takes the item at which each stage fails. */
  private void run(int threads, int source, int prepare, int finish) throws IOException {
    Pipeline.<Integer, Integer, IOException>run(
        threads,
        items -> {
          for (int item = 0; item < ITEMS; item++) {
            if (item == source) {
              throw new IOException("source");
            }
            mostUnfinished = Math.max(mostUnfinished, item - finished.size());
            items.accept(item);
          }
        },
        item -> Pipeline.BATCH / 10,
        item -> failAt(prepare, item, "prepare"),
        item -> finished.add(failAt(finish, item, "finish")));
  }

  private static int failAt(int failing, int item, String stage) {
    if (item == failing) {
      throw new IllegalStateException(stage);
    }
    return item;
  }
}
