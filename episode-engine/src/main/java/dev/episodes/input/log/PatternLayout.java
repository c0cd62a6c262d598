package dev.episodes.input.log;

import dev.episodes.input.reader.ReadOptions;
import dev.episodes.input.text.Regexes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The layout that {@code logPattern} gives. Each named group is a field. */
final class PatternLayout implements LogLayout {
  private static final Pattern GROUP = Pattern.compile("\\(\\?<([a-zA-Z][a-zA-Z0-9]*)>");

  private final Pattern pattern;
  private final Set<String> groups;

  PatternLayout(Pattern pattern) {
    this.pattern = pattern;
    groups =
        GROUP
            .matcher(pattern.pattern())
            .results()
            .map(group -> group.group(1))
            .filter(name -> Regexes.hasGroup(pattern, name))
            .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public @Nullable LogRecord parse(String line) {
    Matcher match = pattern.matcher(line);
    return Regexes.find(match, "logPattern") ? new Match(line, match, groups) : null;
  }

  @Override
  public boolean isTimed() {
    return groups.contains("time");
  }

  @Override
  public Optional<String> sequenceField() {
    return Optional.of(groups.contains("sequence") ? "sequence" : ReadOptions.NONE);
  }

  private record Match(String text, Matcher match, Set<String> groups) implements LogRecord {
    @Override
    public String message() {
      return Objects.requireNonNullElse(match.group("event"), "");
    }

    @Override
    public @Nullable String time() {
      return groups.contains("time") ? match.group("time") : null;
    }

    @Override
    public @Nullable String field(String name) {
      return groups.contains(name) ? match.group(name) : LineFields.named(text, name);
    }
  }
}
