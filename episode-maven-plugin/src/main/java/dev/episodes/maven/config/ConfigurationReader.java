package dev.episodes.maven.config;

import dev.episodes.sequence.EpisodesException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.plugin.descriptor.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads a {@code <configuration>} as the running goal sees it, and refuses mistakes in it. */
record ConfigurationReader(ParameterNames names, MojoFields fields) {
  /** Reads XML that the project's model or Maven's execution holds; null is empty. */
  Configuration read(@Nullable Object configuration) {
    List<Xpp3Dom> outside = new ArrayList<>();
    List<Map<String, String>> entries = new ArrayList<>();
    for (Xpp3Dom element :
        configuration instanceof Xpp3Dom xml ? xml.getChildren() : new Xpp3Dom[0]) {
      if (element.getName().equals(ParameterNames.CORPORA)) {
        for (Xpp3Dom entry : element.getChildren()) {
          entries.add(entry(entry));
        }
      } else if (!isMavensOwn(element)) {
        outside.add(element);
      }
    }
    return new Configuration(values(outside), entries);
  }

  private Map<String, String> entry(Xpp3Dom entry) {
    if (entry.getChildCount() == 0) {
      throw new EpisodesException(
          "An entry of <corpora> has no parameters. Write <corpus><name>...</name><path>...</path></corpus>.");
    }
    List<Xpp3Dom> elements = new ArrayList<>();
    for (Xpp3Dom element : entry.getChildren()) {
      if (element.getName().equals(ParameterNames.CORPORA)) {
        throw new EpisodesException(
            "An entry of <corpora> holds <corpora>. List them side by side.");
      }
      elements.add(
          element.getName().equals("path") ? new Xpp3Dom(element, ParameterNames.CORPUS) : element);
    }
    return values(elements);
  }

  private Map<String, String> values(List<Xpp3Dom> elements) {
    Xpp3Dom ofThisGoal = new Xpp3Dom("configuration");
    Set<String> seen = new HashSet<>();
    for (Xpp3Dom element : elements) {
      String name = element.getName();
      names.requireKnown(name);
      if (!seen.add(name)) {
        throw new EpisodesException(
            "<"
                + name
                + "> is set twice for one corpus. Keep one; a list goes into child elements.");
      }
      Parameter parameter = fields.goal().getParameterMap().get(name);
      if (parameter != null && isSet(element)) {
        requireShape(element, parameter);
        ofThisGoal.addChild(new Xpp3Dom(element));
      }
    }
    return ofThisGoal.getChildCount() == 0 ? Map.of() : fields.read(ofThisGoal);
  }

  private boolean isMavensOwn(Xpp3Dom element) {
    Parameter parameter = fields.goal().getParameterMap().get(element.getName());
    return parameter != null && !parameter.isEditable();
  }

  /**
   * Maven fills a parameter that the POM leaves out with the expression of its property. Properties
   * are kept apart here, because the command line's are stronger than the POM and the project's are
   * weaker.
   */
  private static boolean isSet(Xpp3Dom element) {
    String property = "${" + ParameterNames.PROPERTY_PREFIX + element.getName() + "}";
    return element.getChildCount() > 0
        || !Objects.requireNonNullElse(element.getValue(), property).equals(property);
  }

  private static void requireShape(Xpp3Dom element, Parameter parameter) {
    boolean isList = parameter.getType().equals(List.class.getName());
    if (element.getChildCount() > 0 && (!isList || element.getChild(ParameterNames.NAME) != null)) {
      throw new EpisodesException(
          "<"
              + element.getName()
              + "> takes a value, and not these elements. Named <corpus> entries belong in <corpora>.");
    }
  }
}
