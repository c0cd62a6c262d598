package dev.episodes.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides by their names which files belong to a corpus. */
final class NameFilter {
  static final String LITTER_REMARK = "left out, as hidden or an editor's litter";

  private static final Set<String> LITTER_NAMES = Set.of("thumbs.db", "desktop.ini", "__macosx");
  private static final Set<String> LITTER_ENDINGS =
      Set.of(".bak", ".swp", ".swo", ".tmp", ".orig", ".rej");

  private final List<Pattern> includes;
  private final List<Pattern> excludes;

  NameFilter(InputSettings settings) {
    includes = settings.includes().stream().map(NameFilter::glob).toList();
    excludes = settings.excludes().stream().map(NameFilter::glob).toList();
  }

  /** Whether a file that goes by these names is included under one, and excluded under none. */
  boolean accepts(String... names) {
    Predicate<Pattern> matches =
        pattern -> Stream.of(names).anyMatch(name -> pattern.matcher(name).matches());
    return (includes.isEmpty() || includes.stream().anyMatch(matches))
        && excludes.stream().noneMatch(matches);
  }

  /** Whether a file or folder is hidden, or was left by an editor or a desktop. */
  static boolean isLitter(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.startsWith(".")
        || name.startsWith("~$")
        || name.endsWith("~")
        || (name.startsWith("#") && name.endsWith("#"))
        || LITTER_NAMES.contains(name)
        || LITTER_ENDINGS.contains(name.substring(Math.max(0, name.lastIndexOf('.'))));
  }

  /** Translates Maven's patterns, in which a folder's name stands for all that it holds. */
  private static Pattern glob(String pattern) {
    Matcher parts =
        Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?|[^*?]+").matcher(pattern.replace('\\', '/'));
    StringBuilder regex = new StringBuilder();
    while (parts.find()) {
      regex.append(
          switch (parts.group()) {
            case "**/" -> "(?:.*/)?";
            case "**" -> ".*";
            case "*" -> "[^/]*";
            case "?" -> "[^/]";
            default -> Pattern.quote(parts.group());
          });
    }
    return Pattern.compile(regex + (pattern.endsWith("/") ? ".*" : "(?:/.*)?"), Pattern.DOTALL);
  }
}
