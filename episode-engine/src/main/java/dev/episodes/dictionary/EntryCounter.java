package dev.episodes.dictionary;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.episode.OccurrenceIndex;
import dev.episodes.episode.Occurrences;
import dev.episodes.sequence.Corpus;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Counts a fixed list of words and phrases in each sequence of any corpus. */
final class EntryCounter {
  private final List<Episode> entries;
  private final Frequency frequency;
  private final Set<String> types = new HashSet<>();
  private final Map<String, Integer> words = new HashMap<>();
  private final Map<String, List<Integer>> phrasesByFirstType = new HashMap<>();
  private final Map<String, List<Integer>> unscannedByFirstType = new HashMap<>();
  private final PhraseScanner scanner;

  EntryCounter(List<Episode> entries, Frequency frequency) {
    this.entries = entries;
    this.frequency = frequency;
    scanner = new PhraseScanner(entries, frequency);
    for (int index = 0; index < entries.size(); index++) {
      types.addAll(entries.get(index).types());
      String first = entries.get(index).types().get(0);
      if (entries.get(index).size() == 1) {
        words.put(first, index);
      } else {
        phrasesByFirstType.computeIfAbsent(first, type -> new ArrayList<>()).add(index);
        if (!PhraseScanner.finds(entries.get(index))) {
          unscannedByFirstType.computeIfAbsent(first, type -> new ArrayList<>()).add(index);
        }
      }
    }
  }

  boolean hasWord(String word) {
    return words.containsKey(word);
  }

  /** Makes a corpus in which all tokens that no entry holds, however odd, are one type. */
  Corpus corpusOf(List<String> tokens) {
    String other =
        Stream.iterate("?", name -> name + "?")
            .filter(name -> !types.contains(name))
            .findFirst()
            .orElseThrow();
    return Corpus.ofTokens(
        List.of(tokens.stream().map(token -> types.contains(token) ? token : other).toList()));
  }

  List<SparseVector> count(Corpus corpus) {
    List<SparseVector> vectors = new ArrayList<>();
    forEachSequence(corpus, hits -> vectors.add(tally(hits.elements(), hits.size())));
    return vectors;
  }

  /** Counts, for each entry, the sequences that hold it. */
  int[] documentFrequencies(Corpus corpus) {
    int[] frequencies = new int[entries.size()];
    boolean[] seen = new boolean[entries.size()];
    forEachSequence(
        corpus,
        hits -> {
          for (int k = 0; k < hits.size(); k++) {
            frequencies[hits.getInt(k)] += seen[hits.getInt(k)] ? 0 : 1;
            seen[hits.getInt(k)] = true;
          }
          for (int k = 0; k < hits.size(); k++) {
            seen[hits.getInt(k)] = false;
          }
        });
    return frequencies;
  }

  /** Lists the entry of each occurrence in each sequence. The list is used again for the next. */
  private void forEachSequence(Corpus corpus, Consumer<IntArrayList> action) {
    int[] wordOfType =
        corpus.alphabet().names().stream().mapToInt(name -> words.getOrDefault(name, -1)).toArray();
    int[] scannerIds = scanner.idsOf(corpus);
    Map<Integer, IntArrayList> searched =
        search(corpus, corpus.isTimed() ? phrasesByFirstType : unscannedByFirstType);
    IntArrayList hits = new IntArrayList();
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      hits.clear();
      for (int event = corpus.start(s), end = corpus.end(s); event < end; event++) {
        if (wordOfType[corpus.type(event)] >= 0) {
          hits.add(wordOfType[corpus.type(event)]);
        }
      }
      if (!corpus.isTimed()) {
        scanner.scan(corpus, s, scannerIds, hits::add);
      }
      if (searched.containsKey(s)) {
        hits.addAll(searched.get(s));
      }
      action.accept(hits);
    }
  }

  /** Searches for phrases one by one, and lists their occurrences by sequence. */
  private Map<Integer, IntArrayList> search(Corpus corpus, Map<String, List<Integer>> byFirstType) {
    Map<Integer, IntArrayList> hits = new HashMap<>();
    if (byFirstType.isEmpty()) {
      return hits;
    }
    OccurrenceIndex index = new OccurrenceIndex(corpus);
    for (String type : corpus.alphabet().names()) {
      for (int phrase : byFirstType.getOrDefault(type, List.of())) {
        Occurrences found = index.find(entries.get(phrase), frequency);
        for (int i = 0; i < found.frequency(); i++) {
          hits.computeIfAbsent(corpus.sequenceOf(found.start(i)), s -> new IntArrayList())
              .add(phrase);
        }
      }
    }
    return hits;
  }

  private SparseVector tally(int[] hits, int size) {
    Arrays.sort(hits, 0, size);
    IntArrayList indices = new IntArrayList();
    DoubleArrayList counts = new DoubleArrayList();
    for (int first = 0, end = 0; first < size; first = end) {
      while (end < size && hits[end] == hits[first]) {
        end++;
      }
      indices.add(hits[first]);
      counts.add(end - first);
    }
    return new SparseVector(entries.size(), indices.toIntArray(), counts.toDoubleArray());
  }
}
