package dev.episodes.dictionary;

import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.input.Analysis;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * A vocabulary of words and phrases, with all that it takes to turn new text into vectors the way
 * the build did. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Dictionary dictionary = Dictionary.load("default");
 * SparseVector vector = dictionary.vector("My parcel has not arrived", Weighting.TF_IDF);
 * }</pre>
 */
public final class Dictionary {
  private final List<String> lines;
  private final List<Episode> entries;
  private final Analysis analysis;
  private final Frequency frequency;
  private final int documents;
  private final int[] documentFrequencies;
  private final double[] idf;
  private final EntryCounter counter;

  Dictionary(
      List<String> lines,
      Analysis analysis,
      Frequency frequency,
      int documents,
      Function<EntryCounter, int[]> documentFrequencies) {
    this.lines = List.copyOf(lines);
    this.analysis = analysis;
    this.frequency = frequency;
    this.documents = documents;
    entries = lines.stream().map(Entries::read).toList();
    counter = new EntryCounter(entries, frequency);
    this.documentFrequencies = documentFrequencies.apply(counter);
    idf =
        Arrays.stream(this.documentFrequencies)
            .mapToDouble(df -> StrictMath.log((1.0 + documents) / (1.0 + df)) + 1)
            .toArray();
  }

  /** Loads {@code episodes/<name>/} from the class path; a corpus without a name is "default". */
  public static Dictionary load(String name) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return load(name, context == null ? Dictionary.class.getClassLoader() : context);
  }

  /** Loads {@code episodes/<name>/} with this class loader. */
  public static Dictionary load(String name, ClassLoader loader) {
    return DictionaryFiles.load(name, loader);
  }

  /** Reads {@code dictionary.txt} and {@code manifest.json} from a folder. */
  public static Dictionary read(Path folder) {
    return DictionaryFiles.read(folder);
  }

  /**
   * Makes a dictionary of any entries, with their document frequencies in a corpus.
   *
   * @param entries one-node episodes for words, longer ones for phrases
   * @param analysis how the corpus was tokenised, and new text will be
   * @param frequency which occurrences of a phrase count
   */
  public static Dictionary of(
      Collection<Episode> entries, Corpus corpus, Analysis analysis, Frequency frequency) {
    List<String> lines =
        entries.stream().map(Entries::write).distinct().sorted(Texts.CODE_POINT_ORDER).toList();
    return new Dictionary(
        lines,
        analysis,
        frequency,
        corpus.sequenceCount(),
        counter -> counter.documentFrequencies(analysis.repeats().applyTo(corpus)));
  }

  /** Returns the number of entries, which is the dimension of the vectors. */
  public int size() {
    return lines.size();
  }

  /** Returns the lines of {@code dictionary.txt}. An entry's position is its index in vectors. */
  public List<String> entries() {
    return lines;
  }

  /** Returns an entry as an episode, which for a word has one node. */
  public Episode entry(int index) {
    return entries.get(index);
  }

  /** Whether a token, as the analysis gives it, is an entry. */
  public boolean contains(String word) {
    return counter.hasWord(word);
  }

  /** Returns how text becomes tokens. */
  public Analysis analysis() {
    return analysis;
  }

  /** Returns the number of sequences that the dictionary was built from. */
  public int documentCount() {
    return documents;
  }

  /** Returns how many of these sequences hold an entry. */
  public int documentFrequency(int index) {
    return documentFrequencies[index];
  }

  /** Analyses a text and returns its vector. Tokens that are no entry are ignored. */
  public SparseVector vector(String text, Weighting weighting) {
    return vector(analysis.tokens(text), weighting);
  }

  /** Returns the vector of tokens or event types that need no analysis, one to a tick. */
  public SparseVector vector(List<String> tokens, Weighting weighting) {
    // Runs are collapsed first: afterwards all tokens that no entry holds look alike.
    return weighted(counter.corpusOf(analysis.repeats().applyTo(tokens)), weighting).get(0);
  }

  /** Returns a vector for each sequence. In a timed corpus, a phrase's gaps are in its ticks. */
  public List<SparseVector> vectors(Corpus corpus, Weighting weighting) {
    return weighted(analysis.repeats().applyTo(corpus), weighting);
  }

  private List<SparseVector> weighted(Corpus corpus, Weighting weighting) {
    return counter.count(corpus).stream().map(counts -> counts.weighted(weighting, idf)).toList();
  }

  @Override
  public String toString() {
    return Texts.format("dictionary of %,d entries", size());
  }

  Frequency frequency() {
    return frequency;
  }
}
