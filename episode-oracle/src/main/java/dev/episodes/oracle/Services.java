package dev.episodes.oracle;

/** The classes that {@code META-INF/services} names. They must be public, but are no API. */
final class Services {
  private Services() {}

  /** Loaded by the JUnit Platform. */
  public static final class Engine extends StrayStatementEngine {}

  /** Loaded by jqwik. */
  public static final class Hook extends PropertyHook {}
}
