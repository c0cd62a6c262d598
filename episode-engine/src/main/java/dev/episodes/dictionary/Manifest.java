package dev.episodes.dictionary;

import dev.episodes.episode.Frequency;
import dev.episodes.input.Analysis;
import dev.episodes.input.Repeats;
import dev.episodes.internal.Json;
import dev.episodes.internal.JsonFields;
import dev.episodes.internal.Texts;
import dev.episodes.mining.Gaps;
import dev.episodes.mining.MiningSettings;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes and reads {@code manifest.json}. The manual's page on files lists its fields. */
final class Manifest {
  /**
   * Version 2 adds {@code repeats}, and phrases with any arrows. Without these, version 1 is
   * written, which all releases read.
   */
  static final int VERSION = 2;

  private Manifest() {}

  static String write(
      Dictionary dictionary, DictionarySettings choice, Corpus corpus, MiningSettings mining) {
    boolean anyArrows = dictionary.form() == EntryForm.ANY_ARROWS;
    return new Json()
        .put(
            "formatVersion",
            anyArrows || dictionary.analysis().repeats() == Repeats.COLLAPSE ? 2 : 1)
        .put("analysis", writeAnalysis(dictionary.analysis()))
        .put(
            "mining",
            (mining.gaps() == Gaps.FIXED ? new Json() : new Json().put("gaps", mining.gaps()))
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
            (anyArrows ? new Json().put("arrows", "any") : new Json())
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
      JsonFields root = new JsonFields(text);
      int version = root.count("/formatVersion");
      if (version > VERSION) {
        throw new EpisodesException(
            Texts.format(
                "%s has format version %d, newer than version %d, the last that this release reads. Upgrade episode-engine.",
                file, version, VERSION));
      }
      if (!root.text("/dictionary/digest").equals(Digests.of(DictionaryFiles.wordList(lines)))) {
        throw new EpisodesException(
            Texts.format(
                "%s%s is not the word list that its manifest was written for (%,d entries; found %,d)."
                    + " It was edited, or filtered as a resource. Run episodes:mine again.",
                place, DictionaryFiles.WORD_LIST, root.count("/dictionary/size"), lines.size()));
      }
      int[] frequencies =
          IntStream.range(0, lines.size())
              .map(i -> root.count("/dictionary/documentFrequencies/" + i))
              .toArray();
      Frequency frequency =
          Frequency.valueOf(
              root.text("/mining/frequency").toUpperCase(Locale.ROOT).replace('-', '_'));
      return new Dictionary(
          lines,
          root.has("/dictionary/arrows") ? EntryForm.ANY_ARROWS : EntryForm.FIXED_GAPS,
          analysis(root),
          frequency,
          root.count("/corpus/sequences"),
          counter -> frequencies);
    } catch (IllegalArgumentException e) {
      throw new EpisodesException(
          Texts.printable(
              file + ": " + e.getMessage() + ". Restore the file, or run episodes:mine again."));
    }
  }

  static Json writeAnalysis(Analysis analysis) {
    Json json =
        new Json()
            .put("analyzer", analysis.analyzer())
            .put("tokenPattern", analysis.tokenPattern().orElse(null))
            .put("minTokenLength", analysis.minTokenLength())
            .put("stopWords", analysis.stopWords());
    return analysis.repeats() == Repeats.COLLAPSE ? json.put("repeats", analysis.repeats()) : json;
  }

  /** Reads what {@link #writeAnalysis} wrote, standing alone. */
  static Analysis readAnalysis(String json) {
    return analysis(new JsonFields("{\"analysis\": " + json + "}"));
  }

  private static Analysis analysis(JsonFields root) {
    Analysis analysis =
        analyzer(root.text("/analysis/analyzer"))
            .withMinTokenLength(root.count("/analysis/minTokenLength"))
            .withStopWords(root.texts("/analysis/stopWords"));
    if (root.has("/analysis/repeats")) {
      analysis =
          analysis.withRepeats(
              Repeats.valueOf(root.text("/analysis/repeats").toUpperCase(Locale.ROOT)));
    }
    return root.isNull("/analysis/tokenPattern")
        ? analysis
        : analysis.withTokenPattern(root.text("/analysis/tokenPattern"));
  }

  private static Analysis analyzer(String name) {
    try {
      return Analysis.of(name);
    } catch (EpisodesException e) {
      throw new IllegalArgumentException("this release has no analyzer " + Texts.quote(name), e);
    }
  }
}
