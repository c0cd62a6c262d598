package dev.episodes.encoding;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.episode.OccurrenceIndex;
import dev.episodes.episode.Occurrences;
import dev.episodes.episode.Scores;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import dev.episodes.sequence.EpisodesException;
import dev.episodes.sequence.TimeScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The paper's Table I: a row for each episode, then a one-node row for each type that has events
 * left. An exact repeat of a covered event counts as left.
 */
public final class EncodingTable {
  private final Corpus corpus;
  private final List<Occurrences> episodes;
  private final BitSet covered;
  private final long[] lengths;

  private EncodingTable(Corpus corpus, List<Occurrences> episodes) {
    this.corpus = corpus;
    this.episodes = List.copyOf(episodes);
    covered = new BitSet(corpus.eventCount());
    lengths = new long[episodes.size() + 1];
    lengths[0] = corpus.eventCount() + corpus.alphabet().size() * Scores.rowLength(1, 0);
    int[] left = corpus.typeCounts();
    for (int k = 0; k < episodes.size(); k++) {
      Occurrences row = episodes.get(k);
      lengths[k + 1] =
          lengths[k] + Scores.rowLength(row.episode().size(), row.frequency()) - cover(row, left);
    }
  }

  /** Marks a row's events, and returns the units that one-node rows lose with them. */
  private long cover(Occurrences row, int[] leftOfType) {
    long saved = 0;
    for (int i = 0; i < row.frequency(); i++) {
      int[] events = row.events(i);
      if (events.length == 0) {
        throw new EpisodesException(
            Texts.format(
                "%s does not occur at event %d. Find its occurrences in the same corpus.",
                row.episode(), row.start(i)));
      }
      for (int event : events) {
        if (!covered.get(event)) {
          covered.set(event);
          saved += --leftOfType[corpus.type(event)] == 0 ? Scores.rowLength(1, 1) : 1;
        }
      }
    }
    return saved;
  }

  /** Encodes a corpus with any episodes, each with all its counted occurrences. */
  public static EncodingTable of(Corpus corpus, List<Episode> episodes, Frequency frequency) {
    OccurrenceIndex index = new OccurrenceIndex(corpus);
    return of(corpus, episodes.stream().map(episode -> index.find(episode, frequency)).toList());
  }

  /** Encodes a corpus with exactly these occurrences. */
  public static EncodingTable of(Corpus corpus, List<Occurrences> episodes) {
    return new EncodingTable(corpus, episodes);
  }

  /** Returns the corpus that is encoded. */
  public Corpus corpus() {
    return corpus;
  }

  /** Returns the occurrences that the table was built from. */
  public List<Occurrences> episodes() {
    return episodes;
  }

  /** Returns the table's length in units. */
  public long length() {
    return lengths[lengths.length - 1];
  }

  /** Returns the length of one-node rows alone. */
  public long trivialLength() {
    return lengths[0];
  }

  /** Returns, at index k, the length of the table that has the first k episodes only. */
  public long[] lengthByEpisodes() {
    return lengths.clone();
  }

  /** Writes out all rows. They refer to the corpus no longer. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Occurrences row : episodes) {
      int[] starts = IntStream.range(0, row.frequency()).map(row::start).toArray();
      rows.add(new Row(row.episode(), corpus, starts));
    }
    int[][] eventsByType = corpus.eventsByType();
    for (int type = 0; type < eventsByType.length; type++) {
      int[] left = Arrays.stream(eventsByType[type]).filter(event -> !covers(event)).toArray();
      if (left.length > 0) {
        rows.add(new Row(Episode.of(corpus.alphabet().name(type)), corpus, left));
      }
    }
    return rows;
  }

  /**
   * Decodes rows alone. That gives each sequence's ticks and types, each event once and
   * simultaneous ones in code-point order; an {@link Archive} keeps the rest.
   */
  public static Corpus decode(List<Row> rows, int sequenceCount) {
    CorpusBuilder coded = withSequences(sequenceCount);
    for (Row row : rows) {
      Episode episode = row.episode();
      for (int i = 0; i < row.frequency(); i++) {
        long tick = row.tick(i);
        for (int node = 0; node < episode.size(); node++) {
          tick += node == 0 ? 0 : episode.gaps().get(node - 1);
          coded.add(row.sequence(i), episode.types().get(node), tick);
        }
      }
    }
    return eachOnce(coded.build(TimeScale.INTEGERS));
  }

  boolean covers(int event) {
    return covered.get(event);
  }

  private static Corpus eachOnce(Corpus coded) {
    CorpusBuilder decoded = withSequences(coded.sequenceCount());
    SortedSet<String> types = new TreeSet<>(Texts.CODE_POINT_ORDER);
    for (int s = 0; s < coded.sequenceCount(); s++) {
      for (int event = coded.start(s); event < coded.end(s); event++) {
        types.add(coded.typeName(event));
        if (event + 1 == coded.end(s) || coded.time(event + 1) != coded.time(event)) {
          for (String type : types) {
            decoded.add(s, type, coded.time(event));
          }
          types.clear();
        }
      }
    }
    return decoded.build(TimeScale.INTEGERS);
  }

  private static CorpusBuilder withSequences(int count) {
    CorpusBuilder builder = Corpus.builder();
    for (int s = 0; s < count; s++) {
      builder.addSequence();
    }
    return builder;
  }
}
