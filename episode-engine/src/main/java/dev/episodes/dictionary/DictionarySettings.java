package dev.episodes.dictionary;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.input.Analysis;
import dev.episodes.mining.MinedEpisode;
import dev.episodes.mining.MiningResult;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Which entries a dictionary gets.
 *
 * @param size for {@link Kind#RANKED}, the most entries; by default as many as Dictionary-II has
 */
public record DictionarySettings(Kind kind, OptionalInt size) {
  /** The ways to choose entries. */
  public enum Kind {
    /** The paper's Dictionary-II: the types of the selected episodes. */
    EPISODES,
    /** Dictionary-II, and the episodes themselves. */
    PHRASES,
    /** The best among all words and episodes, judged by the labels if there are any. */
    RANKED,
    /** The paper's Dictionary-I: all types. */
    FULL;

    /** Returns the name that parameters and files use. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Checks that a size comes with the kind that takes one. */
  public DictionarySettings {
    if (size.isPresent() && kind != Kind.RANKED) {
      throw new EpisodesException(
          "dictionarySize is set, but dictionary is "
              + kind
              + ", whose size follows from the corpus. Set dictionary to ranked, or leave the size out.");
    }
    if (size.orElse(1) < 1) {
      throw new EpisodesException(
          "dictionarySize is " + size.getAsInt() + ". Set it to 1 or more.");
    }
  }

  /** Returns the settings of a kind, at its own size. */
  public static DictionarySettings of(Kind kind) {
    return new DictionarySettings(kind, OptionalInt.empty());
  }

  /** Builds the dictionary of a corpus from the episodes that were mined in it. */
  public Dictionary build(
      Corpus corpus, MiningResult mined, Analysis analysis, Frequency frequency) {
    List<Episode> phrases = mined.episodes().stream().map(MinedEpisode::episode).toList();
    List<Episode> kept =
        phrases.stream()
            .flatMap(phrase -> phrase.types().stream())
            .distinct()
            .map(Episode::of)
            .toList();
    Stream<Episode> all = corpus.alphabet().names().stream().map(Episode::of);
    Stream<Episode> entries =
        switch (kind) {
          case EPISODES -> kept.stream();
          case PHRASES -> Stream.concat(kept.stream(), phrases.stream());
          case RANKED -> Stream.concat(all, phrases.stream());
          case FULL -> all;
        };
    Dictionary dictionary = Dictionary.of(entries.toList(), corpus, analysis, frequency);
    return kind == Kind.RANKED
        ? Ranking.best(dictionary, corpus, size.orElse(kept.size()))
        : dictionary;
  }
}
