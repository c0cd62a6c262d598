package dev.episodes;

import dev.episodes.dictionary.DictionarySettings;
import dev.episodes.episode.Frequency;
import dev.episodes.input.Analysis;
import dev.episodes.input.Column;
import dev.episodes.input.Format;
import dev.episodes.input.InputSettings;
import dev.episodes.input.Tick;
import dev.episodes.input.WordLists;
import dev.episodes.mining.MiningSettings;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a corpus is read, mined, and turned into a dictionary. */
public record Settings(InputSettings input, MiningSettings mining, DictionarySettings dictionary) {
  /** The names of the parameters that {@link #of(Parameters)} reads. */
  public static final List<String> NAMES =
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
          "tick",
          "maxGap",
          "maxLength",
          "maxEpisodes",
          "frequency",
          "significance",
          "threads",
          "dictionary",
          "dictionarySize");

  private static final Pattern FILE_NAME =
      Pattern.compile("[^,\\n]*(?:[/\\\\][^,\\n]+|\\.(?:txt|lst|list|csv))");

  /** Returns the defaults. */
  public static Settings defaults() {
    return of(Map.of());
  }

  /** Reads settings by the plugin's names, as in {@code Map.of("maxGap", "5")}. */
  public static Settings of(Map<String, String> parameters) {
    parameters.keySet().forEach(name -> Parameters.requireKnown(name, NAMES));
    return of(new Parameters(parameters, Path.of("")));
  }

  /** Reads the parameters in {@link #NAMES}, and ignores others. */
  public static Settings of(Parameters parameters) {
    DictionarySettings.Kind kind =
        parameters
            .choice("dictionary", List.of(DictionarySettings.Kind.values()))
            .orElse(DictionarySettings.Kind.EPISODES);
    OptionalInt size =
        parameters.integer("dictionarySize").map(OptionalInt::of).orElse(OptionalInt.empty());
    return new Settings(input(parameters), mining(parameters), new DictionarySettings(kind, size));
  }

  /** Returns these settings with another search. */
  public Settings withMining(MiningSettings value) {
    return new Settings(input, value, dictionary);
  }

  private static InputSettings input(Parameters parameters) {
    InputSettings.Builder input =
        InputSettings.builder()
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
    parameters.text("tick").map(Tick::parse).ifPresent(input::tick);
    return input.build();
  }

  private static Analysis analysis(Parameters parameters) {
    Analysis analysis =
        Analysis.of(parameters.text("analyzer").orElse(Analysis.STANDARD))
            .withMinTokenLength(parameters.integer("minTokenLength").orElse(1))
            .withStopWords(stopWords(parameters));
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

  private static MiningSettings mining(Parameters parameters) {
    MiningSettings usual = MiningSettings.defaults();
    MiningSettings mining =
        usual
            .withMaxGap(parameters.integer("maxGap").orElse(usual.maxGap()))
            .withMaxLength(parameters.integer("maxLength").orElse(usual.maxLength()))
            .withMaxEpisodes(parameters.integer("maxEpisodes").orElse(usual.maxEpisodes()))
            .withFrequency(
                parameters
                    .choice("frequency", List.of(Frequency.values()))
                    .orElse(usual.frequency()))
            .withThreads(parameters.integer("threads").orElse(usual.threads()));
    return parameters.text("significance").filter("off"::equalsIgnoreCase).isPresent()
        ? mining
        : parameters.decimal("significance").map(mining::withSignificance).orElse(mining);
  }
}
