package dev.episodes.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.file.PathUtils;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;

/** A project that the Invoker has built, or a copy of one in which further builds can run. */
record Build(Path folder, Path maven) {
  static final String VERSION = System.getProperty("plugin.version");
  static final String PLUGIN = "dev.episodes:episode-maven-plugin:" + VERSION;

  Build(Path folder) {
    this(folder, Path.of(System.getProperty("maven.home")));
  }

  static Build of(String project) {
    return new Build(Path.of("target/builds", project).toAbsolutePath());
  }

  /** Copies the sources, without what was built. */
  Build copyTo(Path other) throws IOException {
    PathUtils.copyDirectory(folder, Files.createDirectories(other));
    if (Files.exists(other.resolve("target"))) {
      PathUtils.deleteDirectory(other.resolve("target"));
    }
    return new Build(other);
  }

  /** Runs further builds on a version of Maven that the profile {@code ci} has unpacked. */
  Build onMaven(String version) {
    return new Build(folder, Path.of("target/mavens/apache-maven-" + version).toAbsolutePath());
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  void edit(String name, String before, String after) throws IOException {
    assertThat(read(name)).contains(before);
    Files.writeString(path(name), read(name).replace(before, after));
  }

  /** Returns the log of the Invoker's builds. */
  String log() throws IOException {
    return new String(Files.readAllBytes(path("build.log")), UTF_8);
  }

  /** Returns the text of each file below {@code episodes/} in the project's jar. */
  Map<String, String> jar() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(path("target"), "*.jar");
        ZipFile jar = new ZipFile(jars.iterator().next().toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith("episodes/") && !entry.isDirectory()) {
          files.put(
              entry.getName().substring("episodes/".length()),
              new String(jar.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return files;
  }

  String passes(String... arguments) throws Exception {
    return run(true, "", arguments);
  }

  String fails(String... arguments) throws Exception {
    return run(false, "", arguments);
  }

  /** Runs Maven, asserts its verdict, and returns its log. */
  String run(boolean success, String jvmOptions, String... arguments) throws Exception {
    StringBuilder log = new StringBuilder();
    InvocationRequest request =
        new DefaultInvocationRequest()
            .setBaseDirectory(folder.toFile())
            .setMavenHome(maven.toFile())
            .setBatchMode(true)
            .setInputStream(InputStream.nullInputStream())
            .setJavaHome(new File(System.getProperty("java.home")))
            .setLocalRepositoryDirectory(new File(System.getProperty("local.repository")))
            .setMavenOpts(System.getProperty("launch.options") + " " + jvmOptions)
            .addArgs(List.of(arguments))
            .setOutputHandler(line -> log.append(line).append('\n'))
            .setErrorHandler(line -> log.append(line).append('\n'));
    assertThat(new DefaultInvoker().execute(request).getExitCode() == 0)
        .as("%s", log)
        .isEqualTo(success);
    return log.toString();
  }
}
