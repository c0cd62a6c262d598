package dev.episodes.rules;

import dev.episodes.internal.Texts;

/**
 * A rule that the good runs support.
 *
 * @param subject the id of the type that it is listed under
 * @param evidence how they do, in a few words
 */
record LearnedRule(Rule rule, int subject, String evidence) {
  static String frequency(Presence presence) {
    int events = presence.events().length;
    return (events == presence.visits() ? "" : Texts.count(events, "time") + " ")
        + "in "
        + Texts.count(presence.visits(), "sequence");
  }
}
