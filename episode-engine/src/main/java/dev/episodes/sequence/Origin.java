package dev.episodes.sequence;

import dev.episodes.internal.Texts;

/**
 * Where an event was read.
 *
 * @param file the path below the corpus folder, with forward slashes
 * @param line the line on which the event's record starts, from 1
 */
public record Origin(String file, int line) {
  @Override
  public String toString() {
    return Texts.printable(file) + ":" + line;
  }
}
