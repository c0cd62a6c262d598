package example;

import dev.episodes.oracle.EventRecorder;
import dev.episodes.oracle.RecordEvents;
import io.opentelemetry.api.OpenTelemetry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrdersTest {
  private final Shop shop = new Shop(OpenTelemetry.noop());

  @Test
  @RecordEvents
  void manyOrders(EventRecorder events) {
    events.captureLogs("example", "order");
    IntStream.rangeClosed(1, 300).forEach(shop::order);
    events.await("Closed", 300, Duration.ofSeconds(30));
    events.writeTo(Path.of("target/recorded/orders.jsonl"));
  }
}
