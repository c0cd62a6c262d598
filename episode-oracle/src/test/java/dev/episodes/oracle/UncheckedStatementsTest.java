package dev.episodes.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Wherever a statement stands, it is judged or refused. */
class UncheckedStatementsTest {
  @EpisodeCorpus(resource = "words/a.txt")
  static class OnProperties {
    @Property(seed = "1", tries = 3)
    @ExpectEpisode("one -1-> two")
    void holds(@ForAll int any) {}

    @Example
    @ExpectEpisode("two -1-> one")
    void fails() {}
  }

  @EpisodeCorpus(resource = "words/a.txt")
  @ForbidEpisode("one -1-> two")
  static class OnAClassOfProperties {
    @Example
    void outer() {}

    @Group
    @SuppressWarnings("ClassCanBeStatic")
    class Inner {
      @Example
      void inner() {}
    }
  }

  @Lossless
  static class WithoutACorpus {
    @Example
    void property() {}
  }

  static class BesideARecorder extends WithoutACorpus {
    @Test
    void records(EventRecorder events) {
      events.accept("a");
    }
  }

  interface Contract {
    @ForbidEpisode("one")
    default void inTheInterface() {}
  }

  abstract static class Parent implements Contract {
    @Lossless
    abstract void inTheParent();
  }

  @EpisodeCorpus(resource = "words/a.txt")
  static class Child extends Parent {
    @Test
    @Override
    void inTheParent() {}
  }

  @SuppressWarnings("JUnit4TestNotRun")
  static class NothingLoadsTheExtension {
    @Test
    void plain() {}

    @Test
    @Lossless
    static void isStatic() {}

    @Test
    @Lossless
    boolean returns() {
      return true;
    }

    @Nested
    class Inner {
      @Lossless
      void forgotten() {}
    }
  }

  @Disabled("A class that is switched off states nothing")
  static class SwitchedOff extends Child {}

  @Test
  void jqwikJudgesTheStatementsOfAPropertyAndItsClasses() {
    Map<String, String> outcomes = TestRuns.outcomes("jqwik", OnProperties.class);
    assertThat(outcomes).containsEntry("holds", "passed");
    assertThat(outcomes.get("fails")).contains("Expected two -1-> one");
    assertThat(TestRuns.outcomes("jqwik", OnAClassOfProperties.class).values())
        .hasSize(2)
        .allMatch(outcome -> outcome.contains("is forbidden"));
    assertThat(TestRuns.outcomes("episodes", OnProperties.class)).isEmpty();
  }

  @Test
  void aPropertyNeedsACorpusUnlessJupiterTestsBringTheirOwn() {
    assertThat(TestRuns.outcomes("jqwik", WithoutACorpus.class).get("property"))
        .contains("Add @EpisodeCorpus");
    assertThat(TestRuns.outcomes("jqwik", BesideARecorder.class))
        .containsEntry("property", "passed");
  }

  @Test
  void aStatementOnAnInheritedMethodThatIsNoTestIsRefused() {
    assertThat(TestRuns.outcomes("junit-jupiter", Child.class).values())
        .singleElement()
        .asString()
        .contains("@Lossless on Parent.inTheParent", "@ForbidEpisode on Contract.inTheInterface");
    assertThat(TestRuns.outcomes("episodes", SwitchedOff.class)).isEmpty();
  }

  @Test
  void aStrayStatementIsRefusedEvenIfNoTestLoadsTheExtension() {
    assertThat(TestRuns.outcomes("episodes", NothingLoadsTheExtension.class).values())
        .singleElement()
        .asString()
        .contains("Inner.forgotten", "Add @Test")
        .contains("isStatic", "Remove the modifier")
        .contains("returns", "Make it void");
  }
}
