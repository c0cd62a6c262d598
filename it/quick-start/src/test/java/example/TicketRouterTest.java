package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TicketRouterTest {
  @Test
  void routesSentencesThatItHasNotSeen() {
    TicketRouter router = new TicketRouter(Path.of("src/main/corpus/tickets.tsv"));
    assertEquals("billing", router.route("Both of our credit cards got charged!"));
    assertEquals("delivery", router.route("Two parcels never arrived"));
  }
}
