package dev.episodes.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.Episodes;
import dev.episodes.Outputs;
import dev.episodes.Settings;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loading and copying in programs whose class loaders and threads are not the plain ones. */
class DictionaryInAHostTest {
  @TempDir Path folder;

  /** Is copied into each jar, and stands for the code of a library that has a dictionary. */
  public static final class Library implements Supplier<Dictionary> {
    @Override
    public Dictionary get() {
      return Dictionary.load("default");
    }
  }

  /** Defines its own {@link Library}, from the one jar that has it. */
  private static final class Host extends URLClassLoader {
    Host(URL... jars) {
      super(jars, Library.class.getClassLoader());
    }

    @Override
    public URL getResource(String name) {
      return findResource(name);
    }

    /** Calls the library on a thread whose context loader sees none of the jars. */
    Dictionary loadInLibrary() throws Exception {
      Supplier<?> library =
          (Supplier<?>) findClass(Library.class.getName()).getConstructor().newInstance();
      FutureTask<Object> task = new FutureTask<>(library::get);
      Thread thread = new Thread(task);
      thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
      thread.start();
      return (Dictionary) task.get();
    }
  }

  @Test
  void aLibraryGetsItsOwnDictionaryWhateverTheThreadAndTheOrderOfJars() throws Exception {
    try (Host host = new Host(jar("a.jar", "other", false), jar("b c.jar", "own", true))) {
      assertThat(host.loadInLibrary().entries()).containsExactly("own");
    }
  }

  @Test
  void twoDifferentDictionariesOfOneNameAreRefused() throws IOException {
    try (Host host = new Host(jar("a.jar", "one", false), jar("b.jar", "two", false))) {
      assertThatThrownBy(() -> Dictionary.load("default", host))
          .isInstanceOf(EpisodesException.class)
          .hasMessageContainingAll("a.jar", "b.jar", "Give each corpus a name of its own");
    }
  }

  @Test
  void twoCopiesOfOneDictionaryAreOne() throws IOException {
    try (Host host = new Host(jar("a.jar", "same", false), jar("b.jar", "same", false))) {
      assertThat(Dictionary.load("default", host).entries()).containsExactly("same");
    }
  }

  @Test
  void aLoaderNeedsNoUrls() {
    Map<String, String> files = files("word");
    ClassLoader inMemory =
        new ClassLoader() {
          @Override
          public InputStream getResourceAsStream(String name) {
            return new ByteArrayInputStream(
                files.get(name.replace("episodes/default/", "")).getBytes(UTF_8));
          }
        };
    assertThat(Dictionary.load("default", inMemory).entries()).containsExactly("word");
  }

  @Test
  void aSerializedCopyGivesTheSameVectors() throws Exception {
    Settings settings =
        Settings.of(
            Map.of(
                "analyzer",
                "english",
                "stopWords",
                "big",
                "tokenPattern",
                "[a-z]+",
                "minTokenLength",
                "2",
                "repeats",
                "collapse",
                "dictionary",
                "phrases"));
    Dictionary dictionary =
        Episodes.mine(Corpus.of("new york ".repeat(7), "new"), settings).dictionary();
    String text = "The NEW big 77 x Yorks, new new";
    SparseVector vector = dictionary.vector(text, Weighting.TF_IDF);
    assertThat(vector.size()).isEqualTo(3);
    assertThat(((Dictionary) copy(dictionary)).vector(text, Weighting.TF_IDF))
        .isEqualTo(vector)
        .isEqualTo(copy(vector));
  }

  private static Object copy(Object value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  private static Map<String, String> files(String word) {
    return Outputs.resources(
        Episodes.mine(Corpus.of(word), Settings.of(Map.of("dictionary", "full"))));
  }

  private URL jar(String name, String word, boolean withLibrary) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file : files(word).entrySet()) {
        out.putNextEntry(new ZipEntry("episodes/default/" + file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
      if (withLibrary) {
        String classFile = Library.class.getName().replace('.', '/') + ".class";
        out.putNextEntry(new ZipEntry(classFile));
        Files.copy(Path.of("target/test-classes", classFile), out);
      }
    }
    return jar.toUri().toURL();
  }
}
