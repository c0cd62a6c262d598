package dev.episodes.input.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** Reads lines, however they end, and refuses or replaces bytes that are not in the encoding. */
public final class Lines implements Closeable {
  /** Stands in for undecodable bytes, so that the error can name their line. No text holds it. */
  private static final char UNDECODABLE = '\uFFFF';

  private static final char REPLACEMENT = '\uFFFD';

  private final Reader reader;
  private final Charset charset;
  private final char[] buffer = new char[1 << 12];
  private int position;
  private int limit;
  private int number;
  private boolean afterReturn;

  Lines(InputStream in, Decoding decoding) {
    charset = decoding.charset();
    reader =
        new InputStreamReader(
            in,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(decoding.lenient() ? REPLACEMENT : UNDECODABLE)));
  }

  /** Returns the number of the line that was read last, from 1. */
  public int number() {
    return number;
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String next() throws IOException {
    if (afterReturn && fill() && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    if (!fill()) {
      return null;
    }
    number++;
    StringBuilder line = new StringBuilder();
    while (fill()) {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.append(buffer, start, position - start);
      if (line.length() > Limits.LINE_LENGTH) {
        throw Limits.longLine(number);
      }
      if (position < limit) {
        afterReturn = buffer[position++] == '\r';
        break;
      }
    }
    return clean(line.toString());
  }

  /**
   * Returns the lines that are left, each ending in a line feed, for a parser that wants a reader.
   */
  public Reader rest() {
    return new Reader() {
      private CharBuffer pending = CharBuffer.allocate(0);

      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        if (!pending.hasRemaining()) {
          String line = next();
          if (line == null) {
            return -1;
          }
          pending = CharBuffer.wrap(line + '\n');
        }
        int count = Math.min(length, pending.remaining());
        pending.get(into, offset, count);
        return count;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return position < limit;
  }

  /** Files that were joined have a byte-order mark inside; DOS files end in Ctrl-Z. */
  private String clean(String line) {
    if (line.indexOf(UNDECODABLE) >= 0) {
      throw new InputProblem(
          number,
          "it holds bytes that are not " + charset + ". Set encoding, or save the file as UTF-8.");
    }
    int start = 0;
    while (start < line.length() && line.charAt(start) == '\uFEFF') {
      start++;
    }
    return line.substring(start, line.length() - (line.endsWith("\032") ? 1 : 0));
  }
}
