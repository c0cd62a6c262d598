package dev.episodes.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.sequence.Corpus;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each example is named for the corpora that it must be judged on. */
class NearestCorpusTest {
  @ForbidEpisode("alpha")
  @ForbidEpisode("beta")
  abstract static class Base {
    static Corpus alpha() {
      return Corpus.of("alpha");
    }

    static Corpus beta() {
      return Corpus.of("beta");
    }

    @Test
    void judged() {}
  }

  @Retention(RetentionPolicy.RUNTIME)
  @EpisodeCorpus(method = "beta")
  @interface OnBeta {}

  @EpisodeCorpus(method = "alpha")
  interface Alpha {}

  @EpisodeCorpus(method = "beta")
  interface Beta extends Alpha {}

  @EpisodeCorpus(method = "alpha")
  static class AlphaParent extends Base {}

  @EpisodeCorpus(method = "alpha")
  @EpisodeCorpus(method = "beta")
  static class AlphaBetaRepeatingTheParents extends AlphaParent {}

  @EpisodeCorpus(method = "beta")
  static class BetaOfTheParentsTwo extends AlphaBetaRepeatingTheParents {}

  @EpisodeCorpus(method = "beta")
  static class BetaOverAnInterface extends Base implements Alpha {}

  @OnBeta
  static class BetaComposed extends AlphaParent {}

  static class BetaFromTheNearerInterface extends Base implements Alpha, Beta {}

  static class BetaFromAnInterfaceOverTheParent extends AlphaParent implements Beta {}

  static class BetaFromAParentThatReplacedTheInterface extends BetaOverAnInterface
      implements Alpha {}

  static class AlphaInherited extends AlphaParent {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        AlphaBetaRepeatingTheParents.class,
        BetaOfTheParentsTwo.class,
        BetaOverAnInterface.class,
        BetaComposed.class,
        BetaFromTheNearerInterface.class,
        BetaFromAnInterfaceOverTheParent.class,
        BetaFromAParentThatReplacedTheInterface.class,
        AlphaInherited.class
      })
  void theNearestCorporaReplaceAllOthers(Class<?> example) {
    String failure = TestRuns.outcomes("junit-jupiter", example).get("judged");
    String name = example.getSimpleName();
    assertThat(failure.contains("[alpha]")).as(failure).isEqualTo(name.startsWith("Alpha"));
    assertThat(failure.contains("[beta]")).as(failure).isEqualTo(name.contains("Beta"));
  }
}
