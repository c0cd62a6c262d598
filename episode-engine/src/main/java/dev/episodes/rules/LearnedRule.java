package dev.episodes.rules;

import dev.episodes.internal.Texts;

/**
 * A rule that the good runs support.
 *
 * @param subject the id of the type that it is listed under
 * @param evidence how they do, in a few words
 */
record LearnedRule(Rule rule, int subject, String evidence) {
  static String frequency(EventsBySequence ofType) {
    int events = ofType.events().length;
    return (events == ofType.visits() ? "" : Texts.count(events, "time") + " ")
        + "in "
        + Texts.count(ofType.visits(), "sequence");
  }
}
