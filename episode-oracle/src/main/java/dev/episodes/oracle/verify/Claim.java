package dev.episodes.oracle.verify;

import dev.episodes.Findings;
import dev.episodes.oracle.check.Comparison;
import dev.episodes.oracle.check.EncodingChecks;
import dev.episodes.oracle.check.EngineUnderTest;
import dev.episodes.oracle.check.ModelCheck;
import java.util.List;
import java.util.function.ToIntFunction;

/** The checks that run both on the user's corpus and on generated inputs. */
enum Claim {
  TABLE("table-decodes"),
  ARCHIVE("archive-decodes"),
  RECOUNT("figures-are-true"),
  SHORTENS("episodes-shorten"),
  BOUND("viterbi-within-bound"),
  DISJOINT("viterbi-exact-when-disjoint"),
  ORDERING("likelihood-ordering");

  private final String title;

  Claim(String title) {
    this.title = title;
  }

  /** Checks a mined corpus or some triples, whichever this claim is about, and counts the cases. */
  int check(List<Findings> mined, List<Comparison> triples, EngineUnderTest engine) {
    return switch (this) {
      case TABLE -> sum(mined, findings -> EncodingChecks.tableDecodes(findings, engine));
      case ARCHIVE -> sum(mined, findings -> EncodingChecks.archiveDecodes(findings, engine));
      case RECOUNT -> sum(mined, EncodingChecks::figuresAreTrue);
      case SHORTENS -> sum(mined, EncodingChecks::episodesShorten);
      case BOUND -> ModelCheck.BOUND.check(triples);
      case DISJOINT -> ModelCheck.DISJOINT.check(triples);
      case ORDERING -> ModelCheck.ORDERING.check(triples);
    };
  }

  @Override
  public String toString() {
    return title;
  }

  private static int sum(List<Findings> mined, ToIntFunction<Findings> check) {
    return mined.stream().mapToInt(check).sum();
  }
}
