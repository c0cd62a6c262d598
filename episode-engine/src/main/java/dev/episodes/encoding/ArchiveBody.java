package dev.episodes.encoding;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Occurrences;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import dev.episodes.sequence.TimeScale;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The body of an archive of version 1. Numbers are unsigned LEB128; a text is its length in bytes,
 * then UTF-8.
 *
 * <pre>
 * time scale   kind, decimals, tick
 * alphabet     count; each name
 * sequences    count; each length; each id; each label (0, or 1 and the text)
 * times        if timed: each event's time less that of the event before, modulo 2^64
 * episodes     count; for each: nodes, types, gaps, frequency; for each occurrence: its first
 *              event less that of the one before and, unless tick is "position", each further
 *              event less the event before
 * the rest     the type of each event that no occurrence covers, in order
 * </pre>
 *
 * <p>Rows point at events and not at ticks, which keeps repeats and the order within a tick.
 */
final class ArchiveBody {
  private static final int UNCOVERED = -1;

  private ArchiveBody() {}

  private record StoredRow(Episode episode, IntArrayList starts) {}

  static void write(EncodingTable table, VarintOutput out) throws IOException {
    Corpus corpus = table.corpus();
    TimeScale scale = corpus.timeScale();
    out.number(List.of(TimeScale.Kind.values()).indexOf(scale.kind()));
    out.number(scale.decimals());
    out.number(scale.tick());
    out.number(corpus.alphabet().size());
    for (String name : corpus.alphabet().names()) {
      out.text(name);
    }
    writeSequences(corpus, out);
    for (int event = 0; corpus.isTimed() && event < corpus.eventCount(); event++) {
      out.number(corpus.time(event) - (event == 0 ? 0 : corpus.time(event - 1)));
    }
    List<Occurrences> rows = table.episodes().stream().filter(row -> row.frequency() > 0).toList();
    out.number(rows.size());
    for (Occurrences row : rows) {
      writeRow(corpus, row, out);
    }
    for (int event = 0; event < corpus.eventCount(); event++) {
      if (!table.covers(event)) {
        out.number(corpus.type(event));
      }
    }
  }

  static EncodingTable read(VarintInput in) throws IOException {
    TimeScale.Kind[] kinds = TimeScale.Kind.values();
    TimeScale scale = new TimeScale(kinds[in.below(kinds.length)], in.count(), in.number());
    List<String> names = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      names.add(in.text());
    }
    CorpusBuilder builder = Corpus.builder();
    IntArrayList starts = readSequences(builder, in);
    int size = starts.topInt();
    boolean timed = scale.kind() != TimeScale.Kind.NONE;
    LongArrayList times = new LongArrayList();
    while (timed && times.size() < size) {
      times.add(in.number() + (times.isEmpty() ? 0 : times.topLong()));
    }
    int[] types = new int[size];
    Arrays.fill(types, UNCOVERED);
    List<StoredRow> rows = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      rows.add(readRow(names, scale, types, in));
    }
    for (int s = 0; s + 1 < starts.size(); s++) {
      for (int event = starts.getInt(s); event < starts.getInt(s + 1); event++) {
        String type = names.get(types[event] == UNCOVERED ? in.below(names.size()) : types[event]);
        if (timed) {
          builder.add(s, type, times.getLong(event));
        } else {
          builder.add(s, type);
        }
      }
    }
    in.requireEnd();
    Corpus corpus = builder.build(scale);
    return EncodingTable.of(
        corpus,
        rows.stream()
            .map(row -> new Occurrences(corpus, row.episode(), row.starts().toIntArray()))
            .toList());
  }

  private static void writeSequences(Corpus corpus, VarintOutput out) throws IOException {
    out.number(corpus.sequenceCount());
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      out.number(corpus.end(s) - corpus.start(s));
    }
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      out.text(corpus.id(s));
    }
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      Optional<String> label = corpus.label(s);
      out.number(label.isPresent() ? 1 : 0);
      if (label.isPresent()) {
        out.text(label.get());
      }
    }
  }

  /** Returns the first event of each sequence, and then the number of events. */
  private static IntArrayList readSequences(CorpusBuilder builder, VarintInput in)
      throws IOException {
    int count = in.count();
    IntArrayList starts = IntArrayList.of(0);
    for (int s = 0; s < count; s++) {
      starts.add(starts.topInt() + in.below(Corpus.MAX_EVENTS - starts.topInt() + 1));
    }
    List<String> ids = new ArrayList<>();
    for (int s = 0; s < count; s++) {
      ids.add(in.text());
    }
    for (String id : ids) {
      builder.addSequence(id, in.below(2) == 1 ? in.text() : null);
    }
    return starts;
  }

  private static void writeRow(Corpus corpus, Occurrences row, VarintOutput out)
      throws IOException {
    out.number(row.episode().size());
    for (int type : row.episode().typeIds(corpus.alphabet())) {
      out.number(type);
    }
    for (int gap : row.episode().gaps()) {
      out.number(gap);
    }
    out.number(row.frequency());
    for (int i = 0; i < row.frequency(); i++) {
      out.number(row.start(i) - (i == 0 ? 0 : row.start(i - 1)));
      if (corpus.timeScale().tick() != TimeScale.POSITION) {
        int[] events = row.events(i);
        for (int node = 1; node < events.length; node++) {
          out.number(events[node] - events[node - 1]);
        }
      }
    }
  }

  /** Reads a row, and fills in the types of the events that it covers. */
  private static StoredRow readRow(List<String> names, TimeScale scale, int[] types, VarintInput in)
      throws IOException {
    int[] nodes = new int[in.below(Episode.MAX_LENGTH + 1)];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = in.below(names.size());
    }
    List<Integer> gaps = new ArrayList<>();
    for (int node = 1; node < nodes.length; node++) {
      gaps.add(in.count());
    }
    Episode episode = new Episode(Arrays.stream(nodes).mapToObj(names::get).toList(), gaps);
    IntArrayList starts = new IntArrayList();
    for (int left = in.below(types.length + 1), start = 0; left > 0; left--) {
      start += in.below(types.length - start);
      starts.add(start);
      types[start] = nodes[0];
      for (int node = 1, event = start; node < nodes.length; node++) {
        event += scale.tick() == TimeScale.POSITION ? gaps.get(node - 1) : in.count();
        if (event >= types.length) {
          throw new IOException("an occurrence runs past the last event");
        }
        types[event] = nodes[node];
      }
    }
    return new StoredRow(episode, starts);
  }
}
