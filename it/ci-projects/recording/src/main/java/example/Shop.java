package example;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** A made-up shop, with a branch, retries and two steps that race. It knows nothing of Episodes. */
public final class Shop {
  private static final Logger LOG = LoggerFactory.getLogger(Shop.class);

  private final ExecutorService workers = Executors.newFixedThreadPool(4, Shop::daemon);
  private final Tracer tracer;

  public Shop(OpenTelemetry telemetry) {
    tracer = telemetry.getTracer("shop");
  }

  /** Takes an order, and returns before it is dealt with. */
  public void order(int number) {
    Order order = new Order(number, tracer.spanBuilder("checkout").startSpan());
    step(order, "reserve", () -> LOG.info("Reserved {} items", 1 + number % 3))
        .thenCompose(reserved -> number % 10 == 0 ? decline(order) : sell(order))
        .thenCompose(settled -> step(order, "close", () -> LOG.info("Closed")))
        .thenRun(order.span()::end);
  }

  private record Order(int number, Span span) {}

  private CompletableFuture<Void> decline(Order order) {
    return step(order, "release", () -> LOG.warn("Declined"));
  }

  private CompletableFuture<Void> sell(Order order) {
    return step(order, "charge", () -> charge(order.number()))
        .thenCompose(charged -> prepare(order))
        .thenCompose(ready -> step(order, "ship", () -> LOG.info("Shipped")));
  }

  /** The two steps race, and each has the head start in half of the orders. */
  private CompletableFuture<Void> prepare(Order order) {
    Supplier<CompletableFuture<Void>> pack = () -> step(order, "pack", () -> LOG.info("Packed"));
    Supplier<CompletableFuture<Void>> invoice =
        () -> step(order, "invoice", () -> LOG.info("Invoiced"));
    return order.number() % 2 == 0
        ? CompletableFuture.allOf(pack.get(), invoice.get())
        : CompletableFuture.allOf(invoice.get(), pack.get());
  }

  private static void charge(int number) {
    for (int attempt = 1; attempt < number % 4; attempt++) {
      LOG.warn("Attempt {} timed out", attempt);
    }
    LOG.info("Charged {} cents", 100 * number);
  }

  private CompletableFuture<Void> step(Order order, String name, Runnable work) {
    return CompletableFuture.runAsync(
        () -> {
          Span span =
              tracer.spanBuilder(name).setParent(Context.root().with(order.span())).startSpan();
          MDC.put("order", "order-" + order.number());
          try {
            work.run();
          } finally {
            MDC.remove("order");
            span.end();
          }
        },
        workers);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }
}
