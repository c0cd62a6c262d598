package dev.episodes.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.dictionary.Dictionary;
import dev.episodes.dictionary.SparseVector;
import dev.episodes.dictionary.Weighting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One program gives the build's vectors, however it is packaged and whatever is beside it. */
@Tag("ci")
class HostsIT {
  private final Build build = Build.of("ci-projects/hosts");

  @Test
  void inASpringBootFatJarBesideOlderLibraries() throws Exception {
    assertThat(java("-jar", "boot/target/boot-1.jar"))
        .containsSequence(expected())
        .contains("own [bonjour]");
  }

  @Test
  void onTheModulePathWithoutOptions() throws Exception {
    String path = "app/target/app-1.jar" + File.pathSeparator + "app/target/dependency";
    assertThat(java("-p", path, "-m", "example.app/example.Main")).isEqualTo(expected());
  }

  @Test
  void inAMinimizedJarBesideANewerLucene() throws Exception {
    assertThat(java("-cp", "minimized/target/minimized-1.jar", "example.minimized.Start"))
        .isEqualTo(expected());
  }

  @Test
  void aUserShipsThreeJarsWithinTheBudget() throws IOException {
    try (Stream<Path> jars = Files.list(build.path("app/target/dependency"))) {
      List<Long> sizes = jars.map(jar -> jar.toFile().length()).toList();
      assertThat(sizes).hasSize(3);
      assertThat(sizes.stream().mapToLong(size -> size).sum()).isLessThan(8_500_000);
    }
  }

  private List<String> expected() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String name : List.of("french", "russian", "persian")) {
      Dictionary built = Dictionary.read(build.path("app/target/classes/episodes/" + name));
      SparseVector vector =
          built.vector(build.read("app/src/main/corpus/" + name + ".txt"), Weighting.COUNTS);
      assertThat(vector.size()).isEqualTo(built.size()).isGreaterThan(5);
      lines.add(name + " " + vector);
    }
    lines.add("[pay, pay -2-> ship, ship]");
    return lines;
  }

  private List<String> java(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(arguments));
    command.add("app/src/main/corpus");
    Process process =
        new ProcessBuilder(command)
            .directory(build.folder().toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
