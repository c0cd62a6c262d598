package dev.episodes.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.Samples;
import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.episode.OccurrenceIndex;
import dev.episodes.episode.Occurrences;
import dev.episodes.sequence.Corpus;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EntryCounterTest {
  private static final List<Episode> PHRASES =
      Stream.of(
              "a -1-> b",
              "a -2-> b",
              "b -3-> a",
              "a -1-> b -1-> c",
              "a -1-> b -4-> d",
              "c -1-> absent",
              "d -1000-> a",
              "a -1-> a",
              "c -> d",
              "c -1..3-> a")
          .map(Episode::parse)
          .toList();

  @Property(tries = 200, seed = "1")
  void phrasesAreCountedAsASearchForEachFindsThem(
      @ForAll("corpora") Corpus corpus, @ForAll Frequency frequency) {
    EntryCounter counter = new EntryCounter(PHRASES, frequency);
    List<SparseVector> vectors = counter.count(corpus);
    int[] holders = counter.documentFrequencies(corpus);
    for (int entry = 0; entry < PHRASES.size(); entry++) {
      Occurrences found = new OccurrenceIndex(corpus).find(PHRASES.get(entry), frequency);
      double[] expected = new double[corpus.sequenceCount()];
      for (int i = 0; i < found.frequency(); i++) {
        expected[corpus.sequenceOf(found.start(i))]++;
      }
      int index = entry;
      assertThat(vectors.stream().mapToDouble(vector -> vector.get(index)).toArray())
          .containsExactly(expected);
      assertThat(holders[entry]).isEqualTo(Arrays.stream(expected).filter(n -> n > 0).count());
    }
  }

  @Provide
  Arbitrary<Corpus> corpora() {
    return Samples.corpora();
  }
}
