package dev.episodes.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Writes LEB128 numbers and length-prefixed text, through a buffer that takes no lock. */
final class VarintOutput {
  private static final int LONGEST_NUMBER = 10;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 13];
  private int size;

  VarintOutput(OutputStream out) {
    this.out = out;
  }

  void number(long value) throws IOException {
    if (size > buffer.length - LONGEST_NUMBER) {
      flush();
    }
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      buffer[size++] = (byte) (rest | 0x80);
    }
    buffer[size++] = (byte) rest;
  }

  void text(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    number(bytes.length);
    for (byte b : bytes) {
      if (size == buffer.length) {
        flush();
      }
      buffer[size++] = b;
    }
  }

  void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
