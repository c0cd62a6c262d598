package dev.episodes.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.Settings;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** A temporary folder of corpus files, and what the reader said about them. */
public abstract class Folder {
  protected final List<String> notices = new ArrayList<>();

  @TempDir protected Path root;

  protected Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  protected Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(root.resolve(name).getParent());
      return Files.write(root.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads with parameters given as {@code name=value}. */
  protected Corpus read(Path path, String... parameters) {
    Map<String, String> values =
        Stream.of(parameters)
            .filter(Objects::nonNull)
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    InputSettings settings = Settings.of(values).input();
    Notices heard = Notices.of(notices::add, warning -> notices.add("warning: " + warning));
    return CorpusReader.read(CorpusFiles.list(List.of(path), settings, heard), settings, heard);
  }

  protected void assertRefused(Path path, String... fragments) {
    assertThatThrownBy(() -> read(path))
        .isInstanceOf(EpisodesException.class)
        .hasMessageContainingAll(fragments);
  }

  protected static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
