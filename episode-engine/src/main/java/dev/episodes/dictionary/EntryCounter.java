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
import java.util.stream.Stream;

/** Counts a fixed list of words and phrases in each sequence of any corpus. */
final class EntryCounter {
  private final List<Episode> entries;
  private final Frequency frequency;
  private final Set<String> types = new HashSet<>();
  private final Map<String, Integer> words = new HashMap<>();
  private final Map<String, List<Integer>> phrasesByFirstType = new HashMap<>();

  EntryCounter(List<Episode> entries, Frequency frequency) {
    this.entries = entries;
    this.frequency = frequency;
    for (int index = 0; index < entries.size(); index++) {
      types.addAll(entries.get(index).types());
      String first = entries.get(index).types().get(0);
      if (entries.get(index).size() == 1) {
        words.put(first, index);
      } else {
        phrasesByFirstType.computeIfAbsent(first, type -> new ArrayList<>()).add(index);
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
    int[] wordOfType = wordOfType(corpus);
    Map<Integer, IntArrayList> phrases = phrasesBySequence(corpus);
    List<SparseVector> vectors = new ArrayList<>();
    IntArrayList hits = new IntArrayList();
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      hits.clear();
      for (int event = corpus.start(s); event < corpus.end(s); event++) {
        if (wordOfType[corpus.type(event)] >= 0) {
          hits.add(wordOfType[corpus.type(event)]);
        }
      }
      if (phrases.containsKey(s)) {
        hits.addAll(phrases.get(s));
      }
      vectors.add(tally(hits.elements(), hits.size()));
    }
    return vectors;
  }

  /** Counts, for each entry, the sequences that hold it. */
  int[] documentFrequencies(Corpus corpus) {
    int[] frequencies = new int[entries.size()];
    int[] wordOfType = wordOfType(corpus);
    int[] seenUntil = new int[entries.size()];
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      for (int event = corpus.start(s), end = corpus.end(s); event < end; event++) {
        int word = wordOfType[corpus.type(event)];
        if (word >= 0 && seenUntil[word] < end) {
          seenUntil[word] = end;
          frequencies[word]++;
        }
      }
    }
    for (IntArrayList phrases : phrasesBySequence(corpus).values()) {
      phrases.intStream().distinct().forEach(phrase -> frequencies[phrase]++);
    }
    return frequencies;
  }

  private int[] wordOfType(Corpus corpus) {
    return corpus.alphabet().names().stream()
        .mapToInt(name -> words.getOrDefault(name, -1))
        .toArray();
  }

  private Map<Integer, IntArrayList> phrasesBySequence(Corpus corpus) {
    Map<Integer, IntArrayList> hits = new HashMap<>();
    if (phrasesByFirstType.isEmpty()) {
      return hits;
    }
    OccurrenceIndex index = new OccurrenceIndex(corpus);
    for (String type : corpus.alphabet().names()) {
      for (int phrase : phrasesByFirstType.getOrDefault(type, List.of())) {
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
