package dev.episodes.rules;

import dev.episodes.episode.Arrow;
import dev.episodes.episode.Episode;
import dev.episodes.episode.Notation;
import dev.episodes.rules.Rule.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads and writes a rule: the notation of episodes, with three words, choices and a comment. */
final class RuleNotation {
  static final String COMMENT = "#";

  private static final String KNOWN = "known";
  private static final String EVERY = "every";
  private static final String NEVER = "never";
  private static final String OR = "|";
  private static final Set<String> WORDS = Set.of(KNOWN, EVERY, NEVER);
  private static final String EXAMPLES =
      "known 'card declined', every a -> b, a -..2s-> every b, or never a -> b";

  /** A rule, and the comment after it with its mark; empty if there is none. */
  record Commented(Rule rule, String comment) {}

  private final Notation text;

  private RuleNotation(String line) {
    text = new Notation(line, "a rule", EXAMPLES);
  }

  static Commented parse(String line) {
    RuleNotation reader = new RuleNotation(line);
    String whole = reader.text.rest();
    Rule rule = reader.rule();
    String comment = reader.text.rest();
    if (comment.strip().lines().count() > 1) {
      throw reader.text.error("one rule, and nothing after the line of a comment,");
    }
    String spelled = whole.substring(0, whole.length() - comment.length()).strip();
    return new Commented(
        new Rule(rule.kind(), rule.nodes(), rule.arrows(), rule.marked(), spelled), comment);
  }

  static String write(Rule rule) {
    String start =
        switch (rule.kind()) {
          case KNOWN -> KNOWN + " ";
          case NEVER -> NEVER + " ";
          case EVERY -> "";
        };
    return start + write(rule, 0, rule.nodes().size());
  }

  /** Writes the nodes from one up to another, with the arrows between them. */
  static String write(Rule rule, int from, int to) {
    StringBuilder out = new StringBuilder();
    for (int node = from; node < to; node++) {
      out.append(node == from ? "" : " " + rule.arrows().get(node - 1) + " ")
          .append(rule.kind() == Kind.EVERY && node == rule.marked() ? EVERY + " " : "")
          .append(
              rule.nodes().get(node).stream()
                  .map(RuleNotation::write)
                  .collect(Collectors.joining(" " + OR + " ")));
    }
    return out.toString();
  }

  static String write(String type) {
    return looksLikeSyntax(type) || opensBracket(type) || type.startsWith(COMMENT)
        ? Notation.quote(type)
        : Notation.write(type);
  }

  private Rule rule() {
    if (text.take(KNOWN)) {
      Rule known = Rule.known(type());
      if (!hasEnded()) {
        throw text.error(
            "the end of the line, as known takes one type, in quotes if it has spaces,");
      }
      return known;
    }
    boolean isNever = text.take(NEVER);
    List<List<String>> nodes = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    int marked = -1;
    do {
      if (nodes.size() == Episode.MAX_LENGTH) {
        throw text.error("the end, as no episode is longer,");
      }
      if (!nodes.isEmpty()) {
        arrows.add(text.arrow());
      }
      if (text.take(EVERY)) {
        if (isNever || marked >= 0) {
          throw text.error("only one never or every in a rule, but found a second");
        }
        marked = nodes.size();
      }
      nodes.add(choice());
    } while (!hasEnded());
    if (!isNever && (marked < 0 || arrows.isEmpty())) {
      throw text.error(marked < 0 ? "known, never, or every before one type" : "an arrow");
    }
    return new Rule(isNever ? Kind.NEVER : Kind.EVERY, nodes, arrows, Math.max(0, marked));
  }

  private List<String> choice() {
    List<String> types = new ArrayList<>();
    do {
      types.add(type());
    } while (text.take(OR));
    return types;
  }

  private String type() {
    if (hasEnded()) {
      throw text.error("a type");
    }
    boolean isQuoted = text.rest().startsWith("'");
    String type = text.type();
    if (type.isEmpty()) {
      throw text.error("a type that is not empty");
    }
    if (!isQuoted && opensBracket(type)) {
      throw text.error("a choice without brackets, or else quotes around " + type + ",");
    }
    // Without this, "never a->b" would forbid a type that no corpus has, and always pass.
    if (!isQuoted && looksLikeSyntax(type)) {
      throw text.error("spaces around arrows and |, or else quotes around " + type + ",");
    }
    return type;
  }

  private static boolean looksLikeSyntax(String type) {
    return WORDS.contains(type) || type.contains("->") || type.contains(OR);
  }

  private static boolean opensBracket(String type) {
    return type.startsWith("(") && !type.contains(")");
  }

  private boolean hasEnded() {
    return text.rest().isEmpty() || text.rest().startsWith(COMMENT);
  }
}
