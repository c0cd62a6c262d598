package dev.episodes;

import dev.episodes.input.Analysis;
import dev.episodes.input.Column;
import dev.episodes.input.Format;
import dev.episodes.input.InputSettings;
import dev.episodes.input.Repeats;
import dev.episodes.input.Tick;
import dev.episodes.input.WordLists;
import dev.episodes.mining.Gaps;
import dev.episodes.mining.MiningSettings;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The parameters that say how a corpus is read. */
final class InputParameters {
  static final List<String> NAMES =
      List.of(
          "includes",
          "excludes",
          "format",
          "encoding",
          "analyzer",
          "tokenPattern",
          "minTokenLength",
          "stopWords",
          "eventColumn",
          "timeColumn",
          "sequenceColumn",
          "textColumn",
          "labelColumn",
          "timeFormat",
          "logPattern",
          "sequencePattern",
          "masking",
          "repeats",
          "tick");

  private static final Pattern FILE_NAME =
      Pattern.compile("[^,\\n]*(?:[/\\\\][^,\\n]+|\\.(?:txt|lst|list|csv))");

  private InputParameters() {}

  static InputSettings read(Parameters parameters, MiningSettings mining) {
    InputSettings.Builder input =
        InputSettings.builder()
            .threads(mining.threads())
            .includes(parameters.list("includes"))
            .excludes(parameters.list("excludes"))
            .analysis(analysis(parameters));
    parameters.choice("format", List.of(Format.values())).ifPresent(input::format);
    parameters
        .parse("encoding", "a name such as UTF-8 or windows-1252", Charset::forName)
        .ifPresent(input::encoding);
    for (Column column : Column.values()) {
      parameters.text(column.parameter()).ifPresent(name -> input.column(column, name));
    }
    parameters.text("timeFormat").ifPresent(input::timeFormat);
    parameters.text("logPattern").ifPresent(input::logPattern);
    parameters.text("sequencePattern").ifPresent(input::sequencePattern);
    parameters.choice("masking", List.of(true, false)).ifPresent(input::masking);
    Tick tick = parameters.text("tick").map(Tick::parse).orElse(Tick.AUTO);
    input.tick(tick.equals(Tick.AUTO) && mining.gaps() == Gaps.LEARNED ? Tick.FINEST : tick);
    return input.build();
  }

  private static Analysis analysis(Parameters parameters) {
    Analysis analysis =
        Analysis.of(parameters.text("analyzer").orElse(Analysis.STANDARD))
            .withMinTokenLength(parameters.integer("minTokenLength").orElse(1))
            .withStopWords(stopWords(parameters))
            .withRepeats(
                parameters.choice("repeats", List.of(Repeats.values())).orElse(Repeats.KEEP));
    return parameters.text("tokenPattern").map(analysis::withTokenPattern).orElse(analysis);
  }

  /** One item that is a file, or is spelled like one, is read; a mistyped path is not a word. */
  private static List<String> stopWords(Parameters parameters) {
    List<String> items = parameters.list("stopWords");
    if (items.size() == 1) {
      Path file = parameters.path("stopWords").orElseThrow();
      if (Files.isRegularFile(file) || FILE_NAME.matcher(items.get(0)).matches()) {
        return WordLists.read(file);
      }
    }
    return items.stream()
        .flatMap(item -> Stream.of(item.split("[\\s,]+", -1)))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
