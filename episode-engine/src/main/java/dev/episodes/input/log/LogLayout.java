package dev.episodes.input.log;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a log line into its time and message. A layout is a stamp, which starts every record, and
 * a header of level, thread and logger between the stamp and the message.
 */
public final class LogLayout {
  private static final String LEVEL =
      "(?i:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|SEVERE|FATAL|CRITICAL|FINE|FINER|FINEST|CONFIG)\\b";
  private static final String BRACKETS = "\\[[^\\[\\]]*+(?:\\[[^\\[\\]]*+][^\\[\\]]*+){0,4}+]";
  private static final String CLOCK = "\\d\\d?:\\d\\d?:\\d\\d?(?:[.,:]\\d{1,9})?";
  private static final String ZONE = "(?: [AP]M)?(?:Z| UTC| ?[+-]\\d\\d:?\\d\\d|[+-]\\d\\d)?";
  private static final String BEFORE_STAMP =
      "^(?:<\\d+>(?:1 )?|\\[?"
          + LEVEL
          + " *]?:? *(?:"
          + BRACKETS
          + " *)?|[\\d.]+ \\S+ \\S+ (?=\\[))?\\[?";

  private static final List<Stamp> STAMPS =
      List.of(
          new Stamp("\\d{4}[-/.]\\d\\d[-/.]\\d\\d[ T_]" + CLOCK + ZONE),
          new Stamp(
              "(?:\\p{L}{3} )?\\p{L}{3} +\\d\\d?,? (?:\\d{4} )?"
                  + CLOCK
                  + ZONE
                  + "(?: \\d{4}(?=]))?"),
          new Stamp("\\d\\d?[ /-]\\p{L}{3}[ /-]\\d{4}[ :]" + CLOCK + ZONE),
          new Stamp("\\d\\d?[-/.]\\d\\d?[-/.]\\d{4},? " + CLOCK + ZONE),
          new Stamp("\\d{8}[ -]" + CLOCK),
          new Stamp("(\\d\\d)/(\\d\\d)/(\\d\\d) (" + CLOCK + ")", "20$2-$3-$4 $5", "yy/MM/dd"),
          new Stamp(
              "(\\d\\d)(\\d\\d)(\\d\\d) (\\d\\d)(\\d\\d)(\\d\\d)\\b",
              "20$2-$3-$4 $5:$6:$7",
              "yyMMdd"),
          new Stamp("([01]\\d)[-.](\\d\\d) (" + CLOCK + ")", "2000-$2-$3 $4", "MM-dd"),
          new Stamp("[IWEF]([01]\\d)(\\d\\d) (" + CLOCK + ")", "2000-$2-$3 $4", "MMdd"),
          new Stamp(CLOCK));

  /** Layouts with no clock: the level comes first, or after a thread and a running time. */
  private static final Pattern UNTIMED =
      Pattern.compile("^(?:\\d+ +)?(?=(?:" + BRACKETS + " +)?\\[?" + LEVEL + ")");

  private static final String FIELDS = "(?:[ ,|-]*+(?:" + BRACKETS + "|\\d++(?= ))){0,6}";
  private static final String TO_LEVEL =
      FIELDS + "(?: +[\\w.-]+(?= +" + LEVEL + "))?[ ,|-]*+\\[?" + LEVEL + " *+]?:?";
  private static final String LOGGER =
      " *+[\\w.$#/<>@-]++(?::\\d++)?(?:\\([^()]*+\\))?(?: *+" + BRACKETS + ")?";

  /** From the most exact to the loosest. Each is matched from the end of the stamp. */
  private static final List<Pattern> HEADERS =
      Stream.of(
              "(?<=\\d|Z) \\S+ \\S+ \\S+ \\S+ (?:-|(?:\\[[^]]*+])++)(?: |$)", // syslog, RFC 5424
              TO_LEVEL
                  + FIELDS
                  + "[ -]*+"
                  + LOGGER
                  + " *+(?:--|[-:|])(?: +|$)", // Log4j, Logback, Spring
              TO_LEVEL + FIELDS + " +- ",
              TO_LEVEL + FIELDS + " +\\w++(?:\\.[\\w$]++)++ +(?:" + BRACKETS + " +)?", // Tomcat
              TO_LEVEL + "(?: *+(?:" + BRACKETS + "|\\([^()]*+\\))){0,4}[ :|-]*+",
              " - [\\w.]++ - " + LEVEL + " - ", // Python
              " +\\d+ [\\w.-]++:\\d+] ", // glog
              " +\\d+ +\\d+ [VDIWEF] [^:]*+: ", // logcat
              FIELDS + LOGGER + " +- ", // the level stood before the stamp
              " +[\\w.-]++ +[^:]{1,100}+:(?: +|$)", // syslog, RFC 3164
              "\\|[^|]*+\\|[^|]*+\\|")
          .map(Pattern::compile)
          .toList();

  private static final Pattern NO_HEADER = Pattern.compile("(?: *+" + BRACKETS + "){0,4}[ :|-]*+");
  private static final double NEARLY_ALL = 0.9;

  private final Stamp stamp;
  private final List<Pattern> headers;

  /**
   * A record's first line.
   *
   * @param time null if the layout has none
   * @param sequence null unless {@code logPattern} has such a group
   */
  record Entry(String message, @Nullable String time, @Nullable String sequence) {}

  /** {@code rewrite} makes a stamp readable by taking its date as {@code assumed} says. */
  private record Stamp(Pattern pattern, String rewrite, String assumed) {
    Stamp(String regex, String rewrite, String assumed) {
      this(Pattern.compile(BEFORE_STAMP + "(" + regex + ")]?"), rewrite, assumed);
    }

    Stamp(String regex) {
      this(regex, "", "");
    }

    List<String> starting(Collection<String> lines) {
      return lines.stream().filter(line -> pattern.matcher(line).lookingAt()).toList();
    }
  }

  private LogLayout(Stamp stamp, List<String> records) {
    this.stamp = stamp;
    boolean rfc5424 = records.get(0).matches("(?s)<\\d+>1 .*");
    List<Pattern> possible = HEADERS.subList(rfc5424 ? 0 : 1, HEADERS.size());
    // A header that only some records have is the start of their messages.
    int usual = 0;
    while (usual < possible.size() && share(possible.get(usual), records) < NEARLY_ALL) {
      usual++;
    }
    headers = possible.subList(usual, possible.size());
  }

  /** Returns the layout that starts the most lines, if any starts a fair share of them. */
  static Optional<LogLayout> detect(Collection<String> sample) {
    long unindented = sample.stream().filter(line -> !LogReader.isTraceLine(line)).count();
    return STAMPS.stream()
        .max(Comparator.comparingInt(stamp -> stamp.starting(sample).size()))
        .filter(stamp -> stamp.starting(sample).size() * 10L > unindented)
        .or(
            () ->
                Optional.of(new Stamp(UNTIMED, "", ""))
                    .filter(stamp -> stamp.starting(sample).size() * 2L > unindented))
        .map(stamp -> new LogLayout(stamp, stamp.starting(sample)));
  }

  /** Whether a file that is not named as a log is one: most of its lines start with a stamp. */
  public static boolean recognises(Collection<String> sample) {
    List<String> lines = sample.stream().filter(line -> !LogReader.isTraceLine(line)).toList();
    List<String> clocked =
        lines.stream()
            .filter(line -> line.indexOf(':') > 0 || Character.isDigit(line.charAt(0)))
            .toList();
    return 2 * clocked.size() > lines.size()
        && STAMPS.stream().anyMatch(stamp -> 2 * stamp.starting(clocked).size() > lines.size());
  }

  /** Returns the order of the date's parts, if the layout has to assume it. */
  Optional<String> assumedDate() {
    return Optional.of(stamp.assumed()).filter(order -> !order.isEmpty());
  }

  /** Returns the record that starts on this line, or null. The time is rewritten on request. */
  @Nullable Entry parse(String line, boolean rewrite) {
    Matcher start = stamp.pattern().matcher(line);
    if (!start.lookingAt()) {
      return null;
    }
    int end = start.end();
    String time = start.groupCount() == 0 ? null : start.group(1);
    if (rewrite && !stamp.rewrite().isEmpty()) {
      time = stamp.pattern().matcher(start.group()).replaceFirst(stamp.rewrite());
    }
    for (Pattern header : headers) {
      int message = after(header, line, end);
      if (message >= 0) {
        return new Entry(line.substring(message), time, null);
      }
    }
    return new Entry(line.substring(after(NO_HEADER, line, end)), time, null);
  }

  private double share(Pattern header, List<String> records) {
    int matching = 0;
    for (String line : records) {
      Matcher start = stamp.pattern().matcher(line);
      matching += start.lookingAt() && after(header, line, start.end()) >= 0 ? 1 : 0;
    }
    return (double) matching / records.size();
  }

  private static int after(Pattern header, String line, int from) {
    Matcher matcher = header.matcher(line).region(from, line.length()).useTransparentBounds(true);
    return matcher.lookingAt() ? matcher.end() : -1;
  }
}
