package dev.episodes.model;

import dev.episodes.internal.Texts;
import dev.episodes.model.State.Kind;
import dev.episodes.sequence.EpisodesException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The states and transitions of the paper's Figs. 1 to 3, for episodes of any two lengths. */
final class Topology {
  private static final int MAX_STATES = 1_000_000;

  private static final List<Kind> KINDS = List.of(Kind.S1, Kind.S2, Kind.N1, Kind.N2);

  private final List<String> alpha;
  private final List<String> beta;
  private final double eta;
  private final List<State> states;

  Topology(List<String> alpha, List<String> beta, double eta) {
    this.alpha = alpha;
    this.beta = beta;
    this.eta = eta;
    if (4L * alpha.size() * beta.size() >= MAX_STATES) {
      throw new EpisodesException(
          Texts.format(
              "Episodes of %d and %d nodes need more than %,d states. Use shorter ones.",
              alpha.size(), beta.size(), MAX_STATES));
    }
    List<State> all = new ArrayList<>(List.of(State.N0));
    for (Kind kind : KINDS) {
      for (int i = 1; i <= alpha.size(); i++) {
        for (int j = 1; j <= beta.size(); j++) {
          all.add(new State(kind, i, j));
        }
      }
    }
    states = List.copyOf(all);
  }

  List<State> states() {
    return states;
  }

  /** Returns a state's index in {@link #states}. */
  int numberOf(State state) {
    int kind = KINDS.indexOf(state.kind());
    return kind < 0 ? 0 : (kind * alpha.size() + state.i() - 1) * beta.size() + state.j();
  }

  Map<State, Double> initial() {
    return alpha.get(0).equals(beta.get(0))
        ? row(State.N0, new State(Kind.S1, 1, after(1, beta)))
        : transitions(State.N0);
  }

  Map<State, Double> transitions(State from) {
    int i = awaitedOfAlpha(from);
    int j = awaitedOfBeta(from);
    State noise =
        switch (from.kind()) {
          case S1 -> new State(Kind.N1, from.i(), from.j());
          case S2 -> new State(Kind.N2, from.i(), from.j());
          default -> from;
        };
    if (from.isNoise() || !alpha.get(i - 1).equals(beta.get(j - 1))) {
      return row(noise, new State(Kind.S1, i, j), new State(Kind.S2, i, j)); // Case I
    }
    return row(
        noise, // Case II: one event serves both episodes.
        from.kind() == Kind.S1
            ? new State(Kind.S1, i, after(j, beta))
            : new State(Kind.S2, after(i, alpha), j));
  }

  /** Returns the one type that a state emits, or null for a noise state. */
  @Nullable String symbol(State state) {
    return switch (state.kind()) {
      case S1 -> alpha.get(state.i() - 1);
      case S2 -> beta.get(state.j() - 1);
      default -> null;
    };
  }

  /** Whether no occurrence is left unfinished in this state. */
  boolean isComplete(State state) {
    return awaitedOfAlpha(state) == 1 && awaitedOfBeta(state) == 1;
  }

  private int awaitedOfAlpha(State state) {
    return state.kind() == Kind.S1 || state.kind() == Kind.N1 ? after(state.i(), alpha) : state.i();
  }

  private int awaitedOfBeta(State state) {
    return state.kind() == Kind.S2 || state.kind() == Kind.N2 ? after(state.j(), beta) : state.j();
  }

  private static int after(int node, List<String> episode) {
    return node % episode.size() + 1;
  }

  private Map<State, Double> row(State noise, State... episodeStates) {
    Map<State, Double> row = new LinkedHashMap<>();
    row.put(noise, eta);
    for (State state : episodeStates) {
      row.put(state, (1 - eta) / episodeStates.length);
    }
    return Collections.unmodifiableMap(row);
  }
}
