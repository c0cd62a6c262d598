package dev.episodes.input;

import dev.episodes.input.file.InputProblem;
import dev.episodes.input.file.Lines;
import dev.episodes.input.file.TextFile;
import dev.episodes.sequence.EpisodesException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads lists of words, in any encoding that a corpus may have. */
public final class WordLists {
  private WordLists() {}

  /** Reads words separated by white space or commas; {@code #} or {@code |} starts a comment. */
  public static List<String> read(Path file) {
    return lines(file).stream()
        .flatMap(line -> Stream.of(line.replaceFirst("(^|\\s)[#|].*", "").split("[\\s,]+", -1)))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Reads the lines that are not empty, as they are. */
  public static List<String> lines(Path file) {
    List<String> lines = new ArrayList<>();
    try (Lines reader = TextFile.helper(file, Optional.empty()).open()) {
      for (String line = reader.next(); line != null; line = reader.next()) {
        if (!line.isEmpty()) {
          lines.add(line);
        }
      }
    } catch (IOException e) {
      throw EpisodesException.cannot("read the word list", file, e);
    } catch (InputProblem problem) {
      throw problem.in(file, 0);
    }
    return lines;
  }
}
