package dev.episodes.rules;

import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import dev.episodes.sequence.TimeScale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A made-up shop. Each step takes a log-normal time around a median that the shop's seed gives. */
final class Shop {
  /** How an order goes. Each has a branch, retries, and two steps that race. */
  enum Layout {
    /** Each attempt is logged, and the branch has arms of one step. */
    ATTEMPTS,
    /** Only the retries are logged, and one arm ends the order early. */
    RETRIES,
    /** Two ways in, at most three attempts, and a step that is optional. */
    CAPPED,
    /** Only one arm of the branch is retried, and a rare step comes last. */
    NESTED
  }

  record Event(String type, long millis) {}

  private static final double SIGMA = 0.3;

  private final Layout layout;
  private final long seed;

  Shop(Layout layout, long seed) {
    this.layout = layout;
    this.seed = seed;
  }

  List<List<Event>> orders(int count, Random random) {
    return Stream.generate(() -> order(random.nextLong(), "")).limit(count).toList();
  }

  /** Returns the order of a seed, with the first step of one type twenty times as slow. */
  List<Event> order(long orderSeed, String slowType) {
    Order order = new Order(new Random(orderSeed), slowType);
    switch (layout) {
      case ATTEMPTS -> {
        order.steps("receive", "validate", "reserve", "charge");
        while (order.goes(0.25)) {
          order.steps("charge failed", "charge");
        }
        order.steps("paid", order.goes(0.3) ? "express" : "standard", "pick");
        order.race("pack", "invoice").steps("ship", "notify");
      }
      case RETRIES -> {
        order.steps("receive", "reserve");
        while (order.goes(0.3)) {
          order.steps("retry");
        }
        if (order.goes(0.15)) {
          order.steps("declined", "release", "cancel");
        } else {
          order.steps("charge").race("pack", "invoice").steps("ship");
        }
        order.steps("close");
      }
      case CAPPED -> {
        order.steps(order.goes(0.6) ? "web" : "phone", "validate", "charge");
        for (int attempt = 1; attempt < 3 && order.goes(0.3); attempt++) {
          order.steps("timeout", "charge");
        }
        order.steps("paid").race("pack", "invoice");
        if (order.goes(0.3)) {
          order.steps("wrap");
        }
        order.steps("ship");
      }
      case NESTED -> {
        order.steps("receive", "reserve");
        if (order.goes(0.4)) {
          order.steps("wallet");
        } else {
          order.steps("card");
          while (order.goes(0.3)) {
            order.steps("soft decline", "card");
          }
        }
        order.steps("paid").race("pack", "invoice").steps("ship");
        if (order.goes(0.08)) {
          order.steps("return");
        }
      }
    }
    order.events.sort(Comparator.comparingLong(Event::millis));
    return order.events;
  }

  static Corpus corpus(List<List<Event>> orders) {
    CorpusBuilder builder = Corpus.builder();
    for (int i = 0; i < orders.size(); i++) {
      int sequence = builder.addSequence("order-" + i, null);
      orders.get(i).forEach(event -> builder.add(sequence, event.type(), event.millis()));
    }
    return builder.build(new TimeScale(TimeScale.Kind.INSTANT, 3, TimeScale.POSITION));
  }

  private final class Order {
    private final List<Event> events = new ArrayList<>();
    private final Random random;
    private String slowType;
    private long now;

    Order(Random random, String slowType) {
      this.random = random;
      this.slowType = slowType;
    }

    boolean goes(double chance) {
      return random.nextDouble() < chance;
    }

    Order steps(String... types) {
      for (String type : types) {
        now = after(now, type, type);
      }
      return this;
    }

    Order race(String one, String other) {
      now = Math.max(after(now, one, one), after(now, other, one));
      return this;
    }

    private long after(long start, String type, String asSlowAs) {
      double median =
          10
              * Math.pow(
                  30,
                  new Random((seed * 31 + asSlowAs.hashCode()) * 0x9E3779B97F4A7C15L).nextDouble());
      double delay = median * Math.exp(SIGMA * random.nextGaussian());
      if (type.equals(slowType)) {
        delay *= 20;
        slowType = "";
      }
      events.add(new Event(type, start + Math.round(delay)));
      return start + Math.round(delay);
    }
  }
}
