package dev.episodes.oracle.verify;

import dev.episodes.Findings;
import dev.episodes.Settings;
import dev.episodes.oracle.check.Comparison;
import dev.episodes.oracle.check.Triple;
import dev.episodes.oracle.verify.GeneratedInputs.Job;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/** The claims as jqwik properties: one for those on mined corpora, and one for those on triples. */
@AddLifecycleHook(value = PropertyRun.Hook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
final class VerifyProperties {
  static final Set<Claim> ON_CORPORA = Set.copyOf(EnumSet.range(Claim.TABLE, Claim.SHORTENS));
  static final Set<Claim> ON_TRIPLES = Set.copyOf(EnumSet.range(Claim.BOUND, Claim.ORDERING));

  /** The claims of each property, by its name. */
  static final Map<String, Set<Claim>> CLAIMS =
      Map.of(
          "minedCorporaDecodeAndRecount", ON_CORPORA,
          "theModelFollowsTheScores", ON_TRIPLES);

  private final PropertyRun run = PropertyRun.current();
  private final Settings defaults = Settings.defaults();

  @Property
  void minedCorporaDecodeAndRecount(@ForAll("jobs") Job job) {
    Settings settings = defaults.withMining(job.mining().withThreads(1));
    List<Findings> mined = new ArrayList<>();
    run.open()
        .check(
            claim -> {
              // Mined within the check, so that a fault of the miner fails a claim.
              if (mined.isEmpty()) {
                mined.add(run.engine.mine(job.corpus(), settings));
              }
              return claim.check(mined, List.of(), run.engine);
            });
  }

  @Property
  void theModelFollowsTheScores(@ForAll("triples") Triple triple) {
    List<Comparison> compared = new ArrayList<>();
    run.open()
        .check(
            claim -> {
              if (compared.isEmpty()) {
                compared.add(new Comparison(triple, run.engine));
              }
              if (claim == Claim.BOUND) {
                run.observed.addAll(compared);
              }
              return claim.check(List.of(), compared, run.engine);
            });
  }

  @Provide
  Arbitrary<Job> jobs() {
    return run.sized(run.inputs.jobs());
  }

  @Provide
  Arbitrary<Triple> triples() {
    return run.sized(run.inputs.triples());
  }
}
