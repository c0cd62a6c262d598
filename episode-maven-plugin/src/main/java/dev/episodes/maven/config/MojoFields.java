package dev.episodes.maven.config;

import dev.episodes.Parameters;
import dev.episodes.sequence.EpisodesException;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginContainerException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Has Maven configure a mojo of the running goal, and reads its fields. So expressions, unset
 * properties and lists mean what they mean in any other plugin.
 */
record MojoFields(MavenPluginManager maven, MavenSession session, MojoDescriptor goal) {
  /** Returns the value of each parameter that this XML sets. */
  Map<String, String> read(Xpp3Dom configuration) {
    MojoExecution execution = new MojoExecution(goal, configuration);
    try {
      Mojo mojo = maven.getConfiguredMojo(Mojo.class, session, execution);
      try {
        return valuesOf(mojo);
      } finally {
        maven.releaseMojo(mojo, execution);
      }
    } catch (PluginConfigurationException | PluginContainerException e) {
      throw new EpisodesException(e.getMessage() + ". Correct the plugin's configuration.", e);
    }
  }

  private Map<String, String> valuesOf(Mojo mojo) {
    Set<String> parameters = ParameterNames.of(goal);
    Map<String, String> values = new HashMap<>();
    for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        String text = parameters.contains(field.getName()) ? textOf(field, mojo) : "";
        if (!text.isBlank()) {
          values.put(field.getName(), text);
        }
      }
    }
    return values;
  }

  private static String textOf(Field field, Mojo mojo) {
    try {
      field.setAccessible(true);
      Object value = field.get(mojo);
      return value instanceof List<?> items
          ? Parameters.join(items.stream().filter(Objects::nonNull).map(String::valueOf).toList())
          : Objects.toString(value, "");
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("The field was made accessible", e);
    }
  }
}
