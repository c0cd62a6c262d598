package dev.episodes.oracle.recording;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import dev.episodes.input.text.Cells;
import dev.episodes.internal.Texts;
import dev.episodes.sequence.EpisodesException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Records a logger's messages. Uses only what Logback has had since 1.2. */
final class LogbackFeed extends UnsynchronizedAppenderBase<ILoggingEvent>
    implements Feed, LoggerContextListener {
  private static final String MARK_KEY = "episodes.test";

  private final LoggerContext loggers;
  private final Logger logger;
  private final @Nullable String sequenceKey;
  private final Recording recording;
  private final TestScope scope;
  private final Set<String> otherKeys = ConcurrentHashMap.newKeySet();
  private volatile boolean sawMessage;
  private volatile boolean sawSequence;

  private LogbackFeed(
      String loggerName, @Nullable String sequenceKey, Recording recording, TestScope scope) {
    this.loggers = loggerContext();
    this.logger = loggers.getLogger(loggerName);
    this.sequenceKey = sequenceKey;
    this.recording = recording;
    this.scope = scope;
  }

  static Feed attach(
      String loggerName, @Nullable String sequenceKey, Recording recording, TestScope scope) {
    LogbackFeed feed = new LogbackFeed(loggerName, sequenceKey, recording, scope);
    feed.setContext(feed.loggers);
    feed.setName("episodes");
    feed.listen();
    // Older versions keep their listeners in a plain list.
    synchronized (LogbackFeed.class) {
      feed.loggers.addListener(feed);
    }
    scope.mark().ifPresent(mark -> MDC.put(MARK_KEY, mark));
    return feed;
  }

  @Override
  protected void append(ILoggingEvent event) {
    Map<String, String> mdc = event.getMDCPropertyMap();
    String id = sequenceKey == null ? "" : Cells.clean(Objects.toString(mdc.get(sequenceKey), ""));
    if (!scope.ownsMessage(id.isEmpty() ? null : id, mdc.get(MARK_KEY))) {
      return;
    }
    if (id.isEmpty()) {
      otherKeys.addAll(mdc.keySet());
    } else {
      sawSequence = true;
    }
    sawMessage = true;
    recording.addMessage(
        id.isEmpty() ? Recording.MAIN_SEQUENCE : id, Objects.toString(event.getMessage(), ""));
  }

  @Override
  public Optional<String> warning() {
    if (!sawMessage) {
      return Optional.of(
          Texts.format(
              "The logger %s, whose level is %s, gave no message. Check its name and its level.",
              Texts.quote(logger.getName()), logger.getEffectiveLevel()));
    }
    if (sequenceKey == null || sawSequence) {
      return Optional.empty();
    }
    Set<String> keys = new TreeSet<>(otherKeys);
    keys.remove(MARK_KEY);
    return Optional.of(
        Texts.format(
            "No message has %s in its MDC, so all are in one sequence. The keys there are %s.",
            Texts.quote(sequenceKey), Texts.printable(keys.toString())));
  }

  @Override
  public void detach() {
    synchronized (LogbackFeed.class) {
      loggers.removeListener(this);
    }
    stop();
    loggers.getLoggerList().forEach(each -> each.detachAppender(this));
    if (scope.isAtHome() && scope.mark().isPresent()) {
      MDC.remove(MARK_KEY);
    }
  }

  @Override
  public boolean isResetResistant() {
    return true;
  }

  /** An application that configures Logback as it starts, as Spring Boot does, drops appenders. */
  @Override
  public void onReset(LoggerContext context) {
    listen();
  }

  @Override
  public void onStart(LoggerContext context) {}

  @Override
  public void onStop(LoggerContext context) {}

  @Override
  public void onLevelChange(Logger changed, Level level) {}

  /** A logger that is not additive keeps its messages from those above it. */
  private void listen() {
    start();
    logger.addAppender(this);
    List<Logger> all = loggers.getLoggerList();
    all.stream()
        .filter(each -> !each.isAdditive() && Feeds.isWithin(each.getName(), logger.getName()))
        .forEach(each -> each.addAppender(this));
  }

  /** SLF4J holds its class's lock while it starts, and meanwhile gives other threads a stand-in. */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  private static LoggerContext loggerContext() {
    ILoggerFactory factory;
    synchronized (LoggerFactory.class) {
      factory = LoggerFactory.getILoggerFactory();
    }
    if (factory instanceof LoggerContext context) {
      return context;
    }
    throw new EpisodesException(
        Texts.format(
            "SLF4J logs to %s, not to Logback. Make logback-classic its only provider in tests, in a version that fits slf4j-api.",
            factory.getClass().getName()));
  }
}
