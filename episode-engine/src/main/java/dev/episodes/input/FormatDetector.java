package dev.episodes.input;

import dev.episodes.input.file.InputProblem;
import dev.episodes.input.file.TextFile;
import dev.episodes.input.log.LogLayout;
import dev.episodes.input.reader.ReadOptions;
import dev.episodes.input.spmf.SpmfReader;
import dev.episodes.input.table.TableHeader;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells formats apart, by extension where that is clear and otherwise by the first lines. */
final class FormatDetector {
  private static final int ENOUGH_LABELS = 20;
  private static final int LONGEST_LABEL = 200;

  private FormatDetector() {}

  /** A file's format, and whether its content alone suggested it. */
  record Guess(Format format, boolean byContent) {}

  static Guess detect(TextFile file, Format declared, ReadOptions options) throws IOException {
    if (declared != Format.AUTO) {
      return new Guess(declared, false);
    }
    return switch (file.source().extension()) {
      case "csv" -> new Guess(Format.CSV, false);
      case "tsv", "tab" -> new Guess(tabSeparated(file.sample(), options), false);
      case "jsonl", "ndjson", "json" -> new Guess(Format.JSONL, false);
      case "spmf" -> new Guess(Format.SPMF, false);
      case "log" -> new Guess(isJson(file.sample().values()) ? Format.JSONL : Format.LOG, false);
      default -> new Guess(byContent(file.sample(), options), true);
    };
  }

  /** In a folder of prose, the odd file that looks like a table or a log is prose too. */
  static List<Format> settle(List<Guess> guesses) {
    long open = guesses.stream().filter(Guess::byContent).count();
    long prose = guesses.stream().filter(new Guess(Format.TEXT, true)::equals).count();
    return guesses.stream()
        .map(guess -> guess.byContent() && 2 * prose > open ? Format.TEXT : guess.format())
        .toList();
  }

  private static Format tabSeparated(SortedMap<Integer, String> sample, ReadOptions options) {
    boolean table =
        !options.columns().isEmpty()
            || TableHeader.find(sample, options).filter(TableHeader::isConvincing).isPresent()
            || sample.values().stream().allMatch(line -> line.strip().split("\t", 3).length > 2);
    return table && !sample.isEmpty() ? Format.CSV : labelled(sample);
  }

  private static Format byContent(SortedMap<Integer, String> sample, ReadOptions options) {
    Collection<String> lines = sample.values();
    if (lines.isEmpty()) {
      return Format.TEXT;
    } else if (options.logPattern().isPresent()) {
      return Format.LOG;
    } else if (isJson(lines)) {
      return Format.JSONL;
    } else if (SpmfReader.recognises(lines)) {
      return Format.SPMF;
    } else if (!options.columns().isEmpty()
        || TableHeader.find(sample, options).filter(TableHeader::isConvincing).isPresent()) {
      return Format.CSV;
    } else if (LogLayout.recognises(lines)) {
      return Format.LOG;
    }
    long labelled =
        lines.stream()
            .filter(line -> line.indexOf('\t') > 0 && line.indexOf('\t') < LONGEST_LABEL)
            .count();
    return labelled >= 0.8 * lines.size() ? labelled(sample) : Format.TEXT;
  }

  private static boolean isJson(Collection<String> lines) {
    String start = lines.stream().limit(3).map(String::strip).collect(Collectors.joining());
    return Pattern.compile("\\[?\\s*\\{\\s*\"[^\"]*\"\\s*:").matcher(start).lookingAt();
  }

  private static Format labelled(SortedMap<Integer, String> sample) {
    long labels = sample.values().stream().map(line -> line.split("\t", 2)[0]).distinct().count();
    if (labels >= ENOUGH_LABELS && labels > 0.9 * sample.size()) {
      throw new InputProblem(
          sample.firstKey(),
          "there is no known header, and nearly every line has a label of its own. Set format to"
              + " labelled or lines, or name an eventColumn or textColumn.");
    }
    return Format.LABELLED;
  }
}
