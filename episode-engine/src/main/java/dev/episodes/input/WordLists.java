package dev.episodes.input;

import dev.episodes.sequence.EpisodesException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a list of stop words. */
public final class WordLists {
  private WordLists() {}

  /** Reads words separated by white space or commas; {@code #} or {@code |} starts a comment. */
  public static List<String> read(Path file) {
    List<String> words = new ArrayList<>();
    try {
      TextFile.helper(file, Optional.empty())
          .forEachLine(
              (number, line) ->
                  Pattern.compile("[\\s,]+")
                      .splitAsStream(line.replaceFirst("(^|\\s)[#|].*", ""))
                      .filter(word -> !word.isEmpty())
                      .forEach(words::add));
    } catch (IOException e) {
      throw EpisodesException.cannot("read the stopWords file", file, e);
    } catch (InputProblem problem) {
      throw problem.in(file, 0);
    }
    return words;
  }
}
