package dev.episodes.input.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** Tells a file's encoding from its bytes, or that it is no text at all. */
public final class Encodings {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final int HEAD = 8_192;

  /** The UTF-32 marks come first: one of them starts with a UTF-16 mark. */
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE,
          ByteOrderMark.UTF_8);

  /** PDF, zip (Office files too), PNG, GIF, JPEG: their first bytes can pass for text. */
  private static final List<String> BINARY_STARTS =
      List.of("%PDF-", "PK\3\4", "\211PNG", "GIF87a", "GIF89a", "\377\330\377");

  private Encodings() {}

  /** Returns the encoding, or null for a binary file. A byte-order mark beats {@code declared}. */
  public static @Nullable Charset detect(
      Path path, Optional<Charset> declared, Consumer<String> warnings) throws IOException {
    byte[] head;
    try (InputStream in = FileBytes.open(path)) {
      head = in.readNBytes(HEAD);
    }
    for (ByteOrderMark mark : MARKS) {
      if (startsWith(head, mark.getBytes())) {
        return Charset.forName(mark.getCharsetName());
      }
    }
    if (BINARY_STARTS.stream()
        .anyMatch(start -> startsWith(head, start.getBytes(StandardCharsets.ISO_8859_1)))) {
      return null;
    }
    int controls = strayControls(head);
    if (controls > 1 && controls * 100 > head.length) {
      Charset wide = wideEncoding(head);
      return wide != null ? wide : declared.filter(Encodings::isWide).orElse(null);
    }
    if (declared.isPresent() && isWide(declared.get())) {
      return declared.get();
    }
    try (InputStream in = FileBytes.open(path)) {
      return narrowEncoding(new ByteCensus(in), declared, warnings);
    }
  }

  private static Charset narrowEncoding(
      ByteCensus census, Optional<Charset> declared, Consumer<String> warnings) {
    if (declared.isPresent()) {
      if (census.isUtf8() && !census.isAscii() && !declared.get().equals(UTF_8)) {
        warnings.accept(
            "looks like UTF-8, but is read as " + declared.get() + ", as encoding says");
      }
      return declared.get();
    }
    if (census.isUtf8()) {
      return UTF_8;
    }
    if (census.isPartlyUtf8() || !census.looksWestern()) {
      throw new InputProblem(
          census.firstMalformedLine(),
          (census.isPartlyUtf8()
                  ? "this line is not UTF-8, though other parts of the file seem to be."
                  : "the text is not UTF-8, and does not look like Windows-1252 either.")
              + " Save the file as UTF-8, or set encoding (such as windows-1251 or Shift_JIS).");
    }
    warnings.accept("not UTF-8, so read as windows-1252; set encoding if that is wrong");
    return WINDOWS_1252;
  }

  private static boolean isWide(Charset charset) {
    return charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
  }

  private static boolean startsWith(byte[] head, byte[] start) {
    return Arrays.equals(head, 0, Math.min(head.length, start.length), start, 0, start.length);
  }

  private static int strayControls(byte[] head) {
    int controls = 0;
    for (byte b : head) {
      controls += isStrayControl(b) ? 1 : 0;
    }
    return controls;
  }

  /** Logs hold bells, backspaces and colour escapes; old files end in Ctrl-Z. */
  private static boolean isStrayControl(int c) {
    return c >= 0 && c < ' ' && !(c >= 7 && c <= '\r') && c != 0x1A && c != 0x1B;
  }

  /** Of the wide encodings in which the head is clean text, takes the one with the most ASCII. */
  private static @Nullable Charset wideEncoding(byte[] head) {
    Charset best = null;
    long mostAscii = 0;
    for (ByteOrderMark mark : MARKS.subList(0, 4)) {
      Charset charset = Charset.forName(mark.getCharsetName());
      String text = new String(head, charset);
      String whole = text.substring(0, Math.max(0, text.length() - (head.length == HEAD ? 2 : 0)));
      long ascii = whole.chars().filter(c -> c < 0x80).count();
      long odd =
          whole
              .codePoints()
              .filter(c -> isStrayControl(c) || c == 0xFFFD || !Character.isDefined(c))
              .count();
      if (ascii > mostAscii && odd * 200 <= whole.length()) {
        best = charset;
        mostAscii = ascii;
      }
    }
    return best;
  }
}
