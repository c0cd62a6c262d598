package dev.episodes.input.file;

import dev.episodes.internal.Texts;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** The bytes that one packed file may unpack to, in all of its parts together. */
final class UnpackingAllowance {
  private final long limit;
  private long count;

  UnpackingAllowance(long packedSize) {
    long byRatio = Math.max(Limits.UNPACKED_FREELY, Limits.UNPACKED_RATIO * packedSize);
    limit = Math.min(Limits.UNPACKED_BYTES, byRatio);
  }

  /** Returns a stream whose bytes count against the allowance. */
  InputStream meter(InputStream unpacked) {
    return new ProxyInputStream(unpacked) {
      @Override
      protected void afterRead(int bytes) {
        count += Math.max(0, bytes);
        if (count > limit) {
          throw new InputProblem(
              Texts.format(
                  "it unpacks to more than %,d bytes, the limit for a file of its size. If that is"
                      + " right, unpack it first.",
                  limit));
        }
      }
    };
  }
}
