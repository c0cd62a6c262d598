package example;

import dev.episodes.oracle.EventRecorder;
import dev.episodes.oracle.ExpectBehaviour;
import dev.episodes.oracle.ExpectEpisode;
import dev.episodes.oracle.ExpectRule;
import dev.episodes.oracle.ForbidEpisode;
import dev.episodes.oracle.SpanCapture;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

/** These tests run side by side, on one logger. */
class ShopTest {
  private static final OpenTelemetry SHARED =
      OpenTelemetrySdk.builder()
          .setTracerProvider(
              SdkTracerProvider.builder().addSpanProcessor(SpanCapture.processor()).build())
          .build();

  private final Shop shop = new Shop(SHARED);

  @Test
  @ExpectRule("every 'Charged {} cents' -..30s-> Shipped")
  void whatIsChargedIsShipped(EventRecorder events) {
    events.captureLogs("example", "order");
    shop.order(7);
    events.await("Closed", Duration.ofSeconds(30));
  }

  @Test
  @ExpectBehaviour("src/test/episodes/orders.rules")
  void ordersGoAsApproved(EventRecorder events) {
    events.captureLogs("example", "order");
    IntStream.rangeClosed(1, 20).forEach(shop::order);
    events.await("Closed", 20, Duration.ofSeconds(30));
  }

  @Test
  @ExpectRule("charge -> every ship")
  void nothingShipsUnpaid(EventRecorder events) {
    new Shop(SpanCapture.openTelemetry(events)).order(1);
    events.await("close", Duration.ofSeconds(30));
  }

  @RepeatedTest(4)
  @ExpectEpisode(value = "checkout -> release", maxFrequency = 1)
  @ForbidEpisode("charge")
  void aDeclinedOrderIsReleased(EventRecorder events) {
    events.captureSpans();
    shop.order(10);
    events.await("close", Duration.ofSeconds(30));
  }
}
