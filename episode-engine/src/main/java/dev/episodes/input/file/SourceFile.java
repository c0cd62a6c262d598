package dev.episodes.input.file;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bytes to be read.
 *
 * @param name the path below the corpus folder, with forward slashes
 */
public record SourceFile(Path path, String name) {
  /** Returns the name of the folder that holds the file, unless that is the corpus folder. */
  public @Nullable String folder() {
    int slash = name.lastIndexOf('/');
    return slash < 0 ? null : name.substring(name.lastIndexOf('/', slash - 1) + 1, slash);
  }

  /** Returns the extension in lower case, looking past {@code .gz} and a log's rotation number. */
  public String extension() {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("(\\.[0-9-]+)?(\\.gz)?$", "");
    int dot = plain.lastIndexOf('.');
    return dot > plain.lastIndexOf('/') ? plain.substring(dot + 1) : "";
  }

  /** Returns the {@code .lab} file that names the items of an SPMF file, if it lies beside it. */
  public Optional<Path> itemNames() {
    String file = path.getFileName().toString();
    String plain = file.endsWith(".gz") ? file.substring(0, file.length() - 3) : file;
    int dot = plain.lastIndexOf('.');
    try {
      Path names = path.resolveSibling((dot > 0 ? plain.substring(0, dot) : plain) + ".lab");
      return !names.equals(path) && Files.isRegularFile(names)
          ? Optional.of(names)
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty(); // The locale cannot spell this name.
    }
  }
}
