package dev.episodes.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnyFileTest extends Folder {
  private static final String TEXT = "un café au lait\nnaïve déjà vu\n";
  private static final String TOKENS = "[un café au lait naïve déjà vu]";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false",
    "ISO-8859-1,false"
  })
  void encodingsMixInOneFolder(String encoding, boolean mark) {
    write("a.txt", TEXT);
    write("b", ((mark ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(encoding)));
    assertThat(read(root)).hasToString(TOKENS + " " + TOKENS);
  }

  @Test
  void oneStrayByteDoesNotMakeAFileBinary() {
    assertThat(read(write("a.txt", "one\0 two"))).hasToString("[one two]");
  }

  @Test
  void anotherCodePageIsNotGuessed() {
    Path file = write("a.txt", "ok\nпривет всем друзьям".getBytes(Charset.forName("windows-1251")));
    assertRefused(file, "a.txt, line 2", "set encoding");
    assertThat(read(file, "encoding=windows-1251")).hasToString("[ok привет всем друзьям]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\n\n \n"})
  void linesEndInAnyWay(String end) {
    assertThat(read(write("a", "x y" + end + "z" + end), "format=lines")).hasToString("[x y] [z]");
  }

  @Test
  void gzipIsUnpackedAndMustBeWhole() throws IOException {
    byte[] packed = gzip("event,time\na,1\n".getBytes(UTF_8));
    assertThat(read(write("a.csv.gz", packed))).hasToString("[a@1]");
    assertRefused(
        write("b.csv.gz", Arrays.copyOf(packed, packed.length - 5)), "b.csv.gz", "cut short");
  }

  @Test
  void litterAndBinaryFilesAreLeftOutAndLoopsEnd() throws IOException {
    write("docs/a.txt", "kept");
    Stream.of(".hidden", ".git/config", "docs/a.txt~", "docs/#a.txt#", "Thumbs.db", "a.bak")
        .forEach(name -> write(name, "litter"));
    write("picture", new byte[] {1, 2, 3, 0, 0, -1, -2, 4, 0});
    Files.createSymbolicLink(root.resolve("docs/loop"), root);
    assertThat(read(root)).hasToString("[kept]");
    assertThat(notices)
        .contains(
            "warning: picture: skipped, as it is binary and not text",
            "docs/a.txt: format text, encoding UTF-8");
  }

  @Test
  void filesComeInNameOrderAndPatternsChooseThem() {
    Stream.of("z/b.txt", "a/c.md", "B/a.txt", "a/a.txt")
        .forEach(name -> write(name, name.replaceAll("\\W", "")));
    assertThat(read(root)).hasToString("[batxt] [aatxt] [acmd] [zbtxt]");
    assertThat(read(root, "includes=**/*.txt", "excludes=z, B/**")).hasToString("[aatxt]");
  }

  @Test
  void aMissingOrEmptyCorpusIsAnError() {
    assertRefused(root.resolve("absent"), "absent does not exist");
    assertRefused(root, "has no files to read");
    assertRefused(write("a.txt", " \n...\n"), "no events in", "a.txt");
  }

  @Test
  void limitsAreNamed() {
    assertRefused(
        write("a.txt", "ok\n" + "x".repeat(10_001)), "line 2", "limit of 10,000 characters");
    assertRefused(
        write("a.jsonl", "{\"a\":".repeat(300) + "1" + "}".repeat(300)),
        "line 1",
        "200 levels deep");
  }

  @Test
  void aFileThatUnpacksWithoutEndIsRefused() throws IOException {

    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] blank = gzip(" ".repeat(10_000_000).concat("\n").getBytes(UTF_8));

    for (int i = 0; i < 27; i++) {
      packed.write(blank);
    }
    assertRefused(write("a.gz", packed.toByteArray()), "unpacks to more than 256,000,000 bytes");
  }
}
