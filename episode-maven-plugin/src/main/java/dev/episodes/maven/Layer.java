package dev.episodes.maven;

import dev.episodes.Parameters;
import dev.episodes.Settings;
import dev.episodes.internal.Spelling;
import dev.episodes.sequence.EpisodesException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * One {@code <configuration>}, as text.
 *
 * @param common the parameters outside {@code <corpora>}
 * @param entries those of each entry inside
 */
record Layer(Map<String, String> common, List<Map<String, String>> entries) {
  static final String PREFIX = "episodes.";

  static final List<String> NAMES =
      Stream.concat(
              Stream.of(
                  "corpus",
                  "name",
                  "outputDirectory",
                  "skip",
                  "archive",
                  "seed",
                  "tries",
                  "minAgreement",
                  "expectedDictionary",
                  "testCorpus",
                  "folds",
                  "splits",
                  "binary",
                  "vectors",
                  "excerpts"),
              Settings.NAMES.stream())
          .toList();

  private static final Set<String> LISTS =
      Set.of("corpus", "testCorpus", "includes", "excludes", "stopWords");

  /** What Maven itself puts into a configuration, and the parameters of the help goal. */
  private static final Set<String> FOREIGN =
      Set.of("session", "project", "execution", "detail", "goal", "lineLength", "indentSize");

  /** Reads XML; {@code expand} fills in properties that were set after the POM was read. */
  static Layer of(@Nullable Object configuration, UnaryOperator<String> expand) {
    Map<String, String> common = new HashMap<>();
    List<Map<String, String>> entries = new ArrayList<>();
    for (Xpp3Dom child :
        configuration instanceof Xpp3Dom xml ? xml.getChildren() : new Xpp3Dom[0]) {
      if (child.getName().equals("corpora")) {
        Stream.of(child.getChildren()).forEach(entry -> entries.add(entry(entry, expand)));
      } else if (!FOREIGN.contains(child.getName())) {
        put(common, child.getName(), child, expand);
      }
    }
    return new Layer(common, entries);
  }

  /** Takes the properties {@code episodes.<parameter>}. Others are not ours, unless nearly so. */
  static Map<String, String> of(Properties properties) {
    Map<String, String> values = new TreeMap<>();
    for (String key : properties.stringPropertyNames()) {
      String name = key.startsWith(PREFIX) ? key.substring(PREFIX.length()) : "";
      if (!name.isEmpty() && Spelling.nearest(name, NAMES).isPresent()) {
        Parameters.requireKnown(name, NAMES);
        values.put(name, properties.getProperty(key));
      }
    }
    return values;
  }

  /** Returns what this layer says beyond one that Maven has merged into it. */
  Layer beyond(Layer merged) {
    Map<String, String> own = new HashMap<>(common);
    own.entrySet().removeAll(merged.common.entrySet());
    return new Layer(own, entries.equals(merged.entries) ? List.of() : entries);
  }

  /** Whether it names corpora of its own, as opposed to settings for those named elsewhere. */
  boolean namesCorpora() {
    return !entries.isEmpty() || common.containsKey("corpus") || common.containsKey("name");
  }

  private static Map<String, String> entry(Xpp3Dom entry, UnaryOperator<String> expand) {
    Map<String, String> values = new HashMap<>();
    for (Xpp3Dom child : entry.getChildren()) {
      put(values, child.getName().equals("path") ? "corpus" : child.getName(), child, expand);
    }
    if (values.isEmpty()) {
      throw new EpisodesException(
          "An entry of <corpora> has no parameters. Write <corpus><name>...</name><path>...</path></corpus>.");
    }
    return values;
  }

  private static void put(
      Map<String, String> values, String name, Xpp3Dom element, UnaryOperator<String> expand) {
    Parameters.requireKnown(name, NAMES);
    String value = Objects.requireNonNullElse(element.getValue(), "");
    if (element.getChildCount() > 0) {
      if (!LISTS.contains(name) || element.getChild("name") != null) {
        throw new EpisodesException(
            "<"
                + name
                + "> takes a value, and not these elements. Named <corpus> entries belong in <corpora>.");
      }
      value =
          Stream.of(element.getChildren())
              .map(Xpp3Dom::getValue)
              .filter(Objects::nonNull)
              .collect(Collectors.joining("\n", "", "\n"));
    }
    // Maven fills a parameter that the POM leaves out with the expression of its property.
    if (!value.isEmpty()
        && !value.equals("${" + PREFIX + name + "}")
        && values.put(name, expand.apply(value)) != null) {
      throw new EpisodesException(
          "<" + name + "> is set twice for one corpus. Keep one; a list goes into child elements.");
    }
  }
}
