package dev.episodes.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.sequence.EpisodesException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  /** Starts a file, says so, and waits to be interrupted. */
  static final class SlowWriter {
    public static void main(String[] arguments) {
      AtomicFiles.write(
          Path.of(arguments[0]),
          out -> {
            out.write(new byte[100_000]);
            System.out.println("writing");
            while (true) {
              LockSupport.park();
            }
          });
    }
  }

  /** Writes a file as the JVM ends. */
  static final class LastWriter {
    public static void main(String[] arguments) {
      Runnable write =
          () -> AtomicFiles.write(Path.of(arguments[0]), AtomicFiles.Content.of("last"));
      Runtime.getRuntime().addShutdownHook(new Thread(write));
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    assertThatThrownBy(
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(EpisodesException.class)
        .hasMessageContainingAll("a.txt", "No space left");
    assertOnlyTheOldFile(file);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptedJvmLeavesTheOldFile() throws Exception {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    Process writer = start(SlowWriter.class, file);
    assertThat(writer.inputReader(UTF_8).readLine()).isEqualTo("writing");
    assertThat(folder.toFile().list()).hasSize(2);
    writer.destroy();
    writer.waitFor();
    assertOnlyTheOldFile(file);
  }

  @Test
  void theSameContentIsNotWrittenAgain() {
    assertThat(AtomicFiles.write(folder.resolve("new/a"), AtomicFiles.Content.of("x"))).isTrue();
    assertThat(AtomicFiles.write(folder.resolve("new/a"), AtomicFiles.Content.of("x"))).isFalse();
  }

  @Test
  void aShutdownHookCanWrite() throws Exception {
    start(LastWriter.class, folder.resolve("a.txt")).waitFor();
    assertThat(folder.resolve("a.txt")).hasContent("last");
  }

  private static Process start(Class<?> program, Path file) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            program.getName(),
            file.toString())
        .start();
  }

  private void assertOnlyTheOldFile(Path file) {
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }
}
