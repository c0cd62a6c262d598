package dev.episodes.input;

import dev.episodes.internal.Texts;
import dev.episodes.sequence.EpisodesException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Turns text into tokens. Immutable, and safe to share between threads.
 *
 * <p>A token's time is its position among the tokens that are kept, so a dropped word leaves no
 * gap.
 */
public final class Analysis {
  /** Unicode words, composed (NFC) and in lower case. */
  public static final String STANDARD = "standard";

  /** Whatever stands between white space, as it is. */
  public static final String WHITESPACE = "whitespace";

  private final String analyzer;
  private final Optional<Pattern> tokenPattern;
  private final int minTokenLength;
  private final Set<String> stopWords;
  private final boolean verbatim;
  private final boolean stems;
  private final boolean keepsAll;

  /** Takes a token as a stretch of a text, which is valid during the call alone. */
  interface Tokens {
    void accept(CharSequence source, int start, int end);
  }

  private Analysis(
      String analyzer, Optional<Pattern> tokenPattern, int minTokenLength, Set<String> stopWords) {
    this.analyzer = analyzer;
    this.tokenPattern = tokenPattern;
    this.minTokenLength = minTokenLength;
    this.stopWords = stopWords;
    keepsAll = minTokenLength == 1 && stopWords.isEmpty();
    verbatim = analyzer.equals(WHITESPACE);
    stems = !verbatim && !analyzer.equals(STANDARD);
  }

  /** Returns {@link #STANDARD}, {@link #WHITESPACE}, or a language such as {@code english}. */
  public static Analysis of(String analyzer) {
    String name = analyzer.strip().toLowerCase(Locale.ROOT);
    if (!name.equals(STANDARD) && !name.equals(WHITESPACE) && !Languages.names().contains(name)) {
      throw new EpisodesException(
          Texts.format(
              "analyzer is %s. Set it to standard, whitespace, or one of: %s.",
              Texts.quote(analyzer), String.join(", ", Languages.names())));
    }
    return new Analysis(name, Optional.empty(), 1, Set.of());
  }

  /** Takes the matches of this expression as words; in any case, except with {@code whitespace}. */
  public Analysis withTokenPattern(String regex) {
    int flags = Pattern.UNICODE_CHARACTER_CLASS | (verbatim ? 0 : Pattern.CASE_INSENSITIVE);
    Pattern pattern = Regexes.compile("tokenPattern", regex, flags);
    return new Analysis(analyzer, Optional.of(pattern), minTokenLength, stopWords);
  }

  /** Drops words that have fewer code points than this before stemming. */
  public Analysis withMinTokenLength(int length) {
    if (length < 1) {
      throw new EpisodesException("minTokenLength is " + length + ". Set it to 1 or more.");
    }
    return new Analysis(analyzer, tokenPattern, length, stopWords);
  }

  /** Drops these words, as well as a language's own stop words. */
  public Analysis withStopWords(Collection<String> words) {
    Set<String> folded =
        words.stream()
            .map(word -> verbatim ? word : lowerCase(plain(word)))
            .collect(Collectors.toUnmodifiableSet());
    return new Analysis(analyzer, tokenPattern, minTokenLength, folded);
  }

  /** Returns the analyzer's name. */
  public String analyzer() {
    return analyzer;
  }

  /** Returns the expression that picks words, if there is one. */
  public Optional<String> tokenPattern() {
    return tokenPattern.map(Pattern::pattern);
  }

  /** Returns the fewest code points in a word that is kept. */
  public int minTokenLength() {
    return minTokenLength;
  }

  /** Returns the user's stop words, in code-point order. */
  public List<String> stopWords() {
    return stopWords.stream().sorted(Texts.CODE_POINT_ORDER).toList();
  }

  /** Returns the tokens of a text. No token runs over the end of a line. */
  public List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    text.lines()
        .forEach(
            line ->
                analyzeLine(
                    line,
                    (source, start, end) -> tokens.add(source.subSequence(start, end).toString())));
    return tokens;
  }

  @Override
  public String toString() {
    return Texts.format(
        "analyzer=%s tokenPattern=%s minTokenLength=%d stopWords=%s",
        analyzer, tokenPattern, minTokenLength, stopWords());
  }

  void analyzeLine(String line, Tokens tokens) {
    String text = verbatim ? line : plain(line);
    if (tokenPattern.isPresent()) {
      Matcher words = tokenPattern.get().matcher(text);
      while (Regexes.find(words, "tokenPattern")) {
        if (stems) {
          analyzeWithLucene(words.group(), tokens);
        } else {
          String word = verbatim ? words.group() : lowerCase(words.group());
          emitIfKept(word, 0, word.length(), tokens);
        }
      }
    } else if (verbatim) {
      splitAtWhitespace(text, tokens);
    } else {
      analyzeWithLucene(text, tokens);
    }
  }

  private void splitAtWhitespace(String text, Tokens tokens) {
    for (int start = 0, end = 0; start < text.length(); start = ++end) {
      while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
        end++;
      }
      emitIfKept(text, start, end, tokens);
    }
  }

  private void analyzeWithLucene(String text, Tokens tokens) {
    Analyzer lucene = Languages.analyzer(analyzer);
    try (TokenStream stream = lucene.tokenStream("", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute place = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        if (!stems) {
          emitIfKept(term, 0, term.length(), tokens);
        } else if (keepsAll
            || keeps(lowerCase(text.substring(place.startOffset(), place.endOffset())))) {
          emit(term, 0, term.length(), tokens);
        }
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean keeps(String word) {
    return word.codePointCount(0, word.length()) >= minTokenLength && !stopWords.contains(word);
  }

  private void emitIfKept(CharSequence source, int start, int end, Tokens tokens) {
    if (keepsAll || keeps(source.subSequence(start, end).toString())) {
      emit(source, start, end, tokens);
    }
  }

  private static void emit(CharSequence source, int start, int end, Tokens tokens) {

    if (end > start) {
      tokens.accept(source, start, end);
    }
  }

  /** Word processors curl the apostrophe, which must not make another word of it. */
  private static String plain(String text) {
    return compose(text).replace('\u2019', '\'');
  }

  static String compose(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** One code point at a time, as Lucene does it. */
  private static String lowerCase(String text) {
    StringBuilder lower = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      lower.appendCodePoint(Character.toLowerCase(text.codePointAt(i)));
    }
    return lower.toString();
  }
}
