package dev.episodes.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.episodes.sequence.Corpus;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Reads what {@link VarintOutput} wrote. It allocates only for bytes that have really arrived. */
final class VarintInput {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 13];
  private int position;
  private int limit;

  VarintInput(InputStream in) {
    this.in = in;
  }

  long number() throws IOException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int b = nextByte();
      value |= (b & 0x7FL) << shift;
      if (b >= 0) {
        return value;
      }
    }
    throw new IOException("a number is too long");
  }

  int below(int bound) throws IOException {
    long value = number();
    if (value < 0 || value >= bound) {
      throw new IOException("expected a number below " + bound + ", found " + value);
    }
    return (int) value;
  }

  int count() throws IOException {
    return below(Corpus.MAX_EVENTS + 1);
  }

  String text() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int left = count(); left > 0; left--) {
      bytes.write(nextByte());
    }
    return bytes.toString(UTF_8);
  }

  void requireEnd() throws IOException {
    if (position < limit || in.read() >= 0) {
      throw new IOException("there is data after the last event");
    }
  }

  private byte nextByte() throws IOException {
    if (position == limit) {
      position = 0;
      limit = in.readNBytes(buffer, 0, buffer.length);
      if (limit == 0) {
        throw new EOFException("it ends early");
      }
    }
    return buffer[position++];
  }
}
