package dev.episodes.input.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Opens a file, and unpacks it if it starts as gzip does, whatever its name. */
public final class FileBytes {
  private static final int BUFFER = 1 << 13;

  private FileBytes() {}

  public static InputStream open(Path path) throws IOException {
    InputStream in = gunzipped(Files.newInputStream(path));
    return in instanceof GZIPInputStream ? new UnpackingAllowance(Files.size(path)).meter(in) : in;
  }

  /** Returns the first bytes, which are fewer than asked for only in a short file. */
  static byte[] head(Path path, int length) throws IOException {
    try (InputStream in = open(path)) {
      return in.readNBytes(length);
    }
  }

  /** Unpacks without a limit, which is for the caller to set. */
  static InputStream gunzipped(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER);
    try {
      in.mark(2);
      boolean packed = in.read() == 0x1F && in.read() == 0x8B;
      in.reset();
      return packed ? new GZIPInputStream(in, BUFFER) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
