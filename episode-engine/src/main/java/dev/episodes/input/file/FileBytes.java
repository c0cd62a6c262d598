package dev.episodes.input.file;

import dev.episodes.internal.Texts;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Opens a file, and unpacks it if it starts as gzip does, whatever its name. */
public final class FileBytes {
  private static final int BUFFER = 1 << 13;

  private FileBytes() {}

  public static InputStream open(Path path) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
    try {
      in.mark(2);
      boolean packed = in.read() == 0x1F && in.read() == 0x8B;
      in.reset();
      return packed ? new Unpacked(in, Files.size(path)) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static final class Unpacked extends ProxyInputStream {
    private final long limit;
    private long count;

    Unpacked(InputStream packed, long packedSize) throws IOException {
      super(new GZIPInputStream(packed, BUFFER));
      long byRatio = Math.max(Limits.UNPACKED_FREELY, Limits.UNPACKED_RATIO * packedSize);
      limit = Math.min(Limits.UNPACKED_BYTES, byRatio);
    }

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
  }
}
