package dev.episodes.internal;

import java.util.function.IntPredicate;

/** A binary search that takes time in the logarithm of how far it goes, not of the whole range. */
public final class Gallop {
  private Gallop() {}

  /**
   * Returns the first number from {@code from} up to {@code to} that is not too early, or {@code
   * to}. All numbers that are too early must come before the others.
   */
  public static int past(int from, int to, IntPredicate tooEarly) {
    int low = from;
    int high = from;
    for (long step = 1; high < to && tooEarly.test(high); step *= 2) {
      low = high + 1;
      high = (int) Math.min(to, high + step);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tooEarly.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
