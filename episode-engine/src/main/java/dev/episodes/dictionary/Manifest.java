package dev.episodes.dictionary;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.episodes.episode.Frequency;
import dev.episodes.input.Analysis;
import dev.episodes.input.Repeats;
import dev.episodes.internal.Json;
import dev.episodes.internal.Texts;
import dev.episodes.mining.MiningSettings;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Writes and reads {@code manifest.json}. The manual's page on files lists its fields. */
final class Manifest {
  /** Version 2 adds {@code repeats}. Without it version 1 is written, which all releases read. */
  static final int VERSION = 2;

  private Manifest() {}

  static String write(
      Dictionary dictionary, DictionarySettings choice, Corpus corpus, MiningSettings mining) {
    Analysis analysis = dictionary.analysis();
    boolean collapses = analysis.repeats() == Repeats.COLLAPSE;
    Json analysed =
        new Json()
            .put("analyzer", analysis.analyzer())
            .put("tokenPattern", analysis.tokenPattern().orElse(null))
            .put("minTokenLength", analysis.minTokenLength())
            .put("stopWords", analysis.stopWords());
    return new Json()
        .put("formatVersion", collapses ? 2 : 1)
        .put("analysis", collapses ? analysed.put("repeats", analysis.repeats()) : analysed)
        .put(
            "mining",
            new Json()
                .put("tick", corpus.timeScale().formatTick(corpus.timeScale().tick()))
                .put("maxGap", mining.maxGap())
                .put("maxLength", mining.maxLength())
                .put(
                    "maxEpisodes",
                    mining.maxEpisodes() == MiningSettings.UNLIMITED ? null : mining.maxEpisodes())
                .put("frequency", dictionary.frequency())
                .put(
                    "significance",
                    mining.significance().isPresent() ? mining.significance().getAsDouble() : null))
        .put(
            "corpus",
            new Json()
                .put("digest", Digests.of(corpus))
                .put("sequences", dictionary.documentCount())
                .put("events", corpus.eventCount()))
        .put(
            "dictionary",
            new Json()
                .put("kind", choice.kind())
                .put("size", dictionary.size())
                .put("digest", Digests.of(DictionaryFiles.wordList(dictionary)))
                .put(
                    "documentFrequencies",
                    IntStream.range(0, dictionary.size())
                        .map(dictionary::documentFrequency)
                        .boxed()
                        .toList()))
        .toString();
  }

  static Dictionary read(String place, String text, List<String> lines) {
    String file = place + DictionaryFiles.MANIFEST;
    try {
      JsonNode root = new ObjectMapper().readTree(text);
      int version = number(root, "/formatVersion");
      if (version > VERSION) {
        throw new EpisodesException(
            Texts.format(
                "%s has format version %d, newer than version %d, the last that this release reads. Upgrade episode-engine.",
                file, version, VERSION));
      }
      if (!text(root, "/dictionary/digest").equals(Digests.of(DictionaryFiles.wordList(lines)))) {
        throw new EpisodesException(
            Texts.format(
                "%s%s is not the word list that its manifest was written for (%,d entries; found %,d)."
                    + " It was edited, or filtered as a resource. Run episodes:mine again.",
                place, DictionaryFiles.WORD_LIST, number(root, "/dictionary/size"), lines.size()));
      }
      int[] frequencies =
          IntStream.range(0, lines.size())
              .map(i -> number(root, "/dictionary/documentFrequencies/" + i))
              .toArray();
      Frequency frequency =
          Frequency.valueOf(
              text(root, "/mining/frequency").toUpperCase(Locale.ROOT).replace('-', '_'));
      return new Dictionary(
          lines,
          analysis(root),
          frequency,
          number(root, "/corpus/sequences"),
          counter -> frequencies);
    } catch (JsonProcessingException e) {
      throw damaged(
          e.getLocation() == null ? file : file + ", line " + e.getLocation().getLineNr(),
          "it is not valid JSON");
    } catch (IllegalArgumentException e) {
      throw damaged(file, String.valueOf(e.getMessage()));
    }
  }

  private static Analysis analysis(JsonNode root) {
    JsonNode stopWords = field(root, "/analysis/stopWords", JsonNode::isArray);
    Analysis analysis =
        Analysis.of(text(root, "/analysis/analyzer"))
            .withMinTokenLength(number(root, "/analysis/minTokenLength"))
            .withStopWords(stopWords.valueStream().map(JsonNode::asText).toList());
    if (!root.at("/analysis/repeats").isMissingNode()) {
      analysis =
          analysis.withRepeats(
              Repeats.valueOf(text(root, "/analysis/repeats").toUpperCase(Locale.ROOT)));
    }
    return root.at("/analysis/tokenPattern").isNull()
        ? analysis
        : analysis.withTokenPattern(text(root, "/analysis/tokenPattern"));
  }

  private static int number(JsonNode root, String path) {
    return field(root, path, value -> value.isInt() && value.intValue() >= 0).intValue();
  }

  private static String text(JsonNode root, String path) {
    return field(root, path, JsonNode::isTextual).textValue();
  }

  private static JsonNode field(JsonNode root, String path, Predicate<JsonNode> valid) {
    JsonNode value = root.at(path);
    if (!valid.test(value)) {
      throw new IllegalArgumentException("the field " + path + " is missing or wrong");
    }
    return value;
  }

  private static EpisodesException damaged(String place, String how) {
    return new EpisodesException(
        Texts.printable(place + ": " + how + ". Restore the file, or run episodes:mine again."));
  }
}
