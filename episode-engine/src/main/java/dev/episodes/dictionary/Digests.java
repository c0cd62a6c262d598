package dev.episodes.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.episodes.sequence.Corpus;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 digests in a manifest. */
final class Digests {
  private final MessageDigest sha;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

  private Digests() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  static String of(String text) {
    Digests digest = new Digests();
    digest.sha.update(text.getBytes(UTF_8));
    return digest.finish();
  }

  /** Covers types, labels and times. Ids are left out: they often hold file names. */
  static String of(Corpus corpus) {
    Digests digest = new Digests();
    digest.room().putInt(corpus.alphabet().size()).putInt(corpus.timeScale().decimals());
    corpus.alphabet().names().forEach(digest::add);
    for (int s = 0; s < corpus.sequenceCount(); s++) {
      digest.add(corpus.label(s).orElse(""));
      digest.room().putInt(corpus.end(s) - corpus.start(s));
      for (int event = corpus.start(s), end = corpus.end(s); event < end; event++) {
        digest.room().putInt(corpus.type(event));
        if (corpus.isTimed()) {
          digest.room().putLong(corpus.time(event));
        }
      }
    }
    return digest.finish();
  }

  private void add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    room().putInt(bytes.length);
    flush();
    sha.update(bytes);
  }

  /** Returns the buffer, with room for eight bytes. */
  private ByteBuffer room() {
    if (buffer.remaining() < Long.BYTES) {
      flush();
    }
    return buffer;
  }

  private void flush() {
    sha.update(buffer.array(), 0, buffer.position());
    buffer.clear();
  }

  private String finish() {
    flush();
    return "sha256:" + HexFormat.of().formatHex(sha.digest());
  }
}
