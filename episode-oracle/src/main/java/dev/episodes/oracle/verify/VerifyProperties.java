package dev.episodes.oracle.verify;

import dev.episodes.Findings;
import dev.episodes.Settings;
import dev.episodes.oracle.check.Comparison;
import dev.episodes.oracle.check.ModelCheck;
import dev.episodes.oracle.check.Triple;
import dev.episodes.oracle.verify.Inputs.Job;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/**
 * The claims as jqwik properties. Each generator is filtered by its claim's premise, so that every
 * try is a case. A property's label is its {@link Claim}'s name.
 */
@AddLifecycleHook(value = PropertyRun.Hook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
final class VerifyProperties {
  private final PropertyRun run = PropertyRun.current();

  @Property
  @Label("TABLE")
  void tableDecodes(@ForAll("jobs") Job job) {
    check(Claim.TABLE, job);
  }

  @Property
  @Label("ARCHIVE")
  void archiveDecodes(@ForAll("jobs") Job job) {
    check(Claim.ARCHIVE, job);
  }

  @Property
  @Label("RECOUNT")
  void figuresAreTrue(@ForAll("jobsWithEpisodes") Job job) {
    check(Claim.RECOUNT, job);
  }

  @Property
  @Label("SHORTENS")
  void episodesShorten(@ForAll("jobsWithEpisodes") Job job) {
    check(Claim.SHORTENS, job);
  }

  @Property
  @Label("BOUND")
  void viterbiIsWithinItsBound(@ForAll("triples") Triple triple) {
    Comparison comparison = compare(triple);
    run.observed.add(comparison);
    Claim.BOUND.check(List.of(), List.of(comparison), run.subject);
  }

  @Property
  @Label("DISJOINT")
  void viterbiIsExactWhenDisjoint(@ForAll("disjointTriples") Triple triple) {
    Claim.DISJOINT.check(List.of(), List.of(compare(triple)), run.subject);
  }

  @Property
  @Label("ORDERING")
  void likelihoodFollowsTheScores(@ForAll("orderedTriples") Triple triple) {
    Claim.ORDERING.check(List.of(), List.of(compare(triple)), run.subject);
  }

  @Provide
  Arbitrary<Job> jobs() {
    return run.inputs.jobs();
  }

  @Provide
  Arbitrary<Job> jobsWithEpisodes() {
    return jobs().filter(job -> !mine(job).episodes().isEmpty());
  }

  @Provide
  Arbitrary<Triple> triples() {
    return run.inputs.triples();
  }

  @Provide
  Arbitrary<Triple> disjointTriples() {
    return triples().filter(triple -> ModelCheck.DISJOINT.appliesTo(compare(triple)));
  }

  @Provide
  Arbitrary<Triple> orderedTriples() {
    return triples().filter(triple -> ModelCheck.ORDERING.appliesTo(compare(triple)));
  }

  private void check(Claim claim, Job job) {
    claim.check(List.of(mine(job)), List.of(), run.subject);
  }

  private Findings mine(Job job) {
    return run.subject.mine(
        job.corpus(), Settings.defaults().withMining(job.mining().withThreads(1)));
  }

  private Comparison compare(Triple triple) {
    return new Comparison(triple, run.subject);
  }
}
