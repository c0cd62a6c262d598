package dev.episodes.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.UUID;

/** The files of a made-up shop, in which twenty orders at a time go through eight steps each. */
enum OrderFile {
  /** Spring Boot's layout, with a trace id and the odd stack trace. */
  SPRING_LOG("spring.log"),
  /** The same, but each message names a user that no other does. */
  LOG_OF_NAMES("names.log"),
  CSV("events.csv"),
  JSON_LINES("events.jsonl"),
  /** As logstash-logback-encoder writes it. */
  JSON_LOG("logstash.json");

  private static final int OPEN_ORDERS = 20;
  private static final int RECORDS_PER_STACK_TRACE = 5_000;
  static final List<String> STEPS =
      List.of("create", "reserve", "check", "charge", "notify", "store", "label", "close");
  private static final DateTimeFormatter ISO =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  private final String fileName;

  OrderFile(String fileName) {
    this.fileName = fileName;
  }

  /** Writes so many records, which are the same each time, and returns the file. */
  Path write(Path folder, int records) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int[] orders = new int[OPEN_ORDERS];
    int[] steps = new int[OPEN_ORDERS];
    int firstOrder = 100_000;
    Arrays.setAll(orders, slot -> firstOrder + slot);
    int nextOrder = firstOrder + OPEN_ORDERS;
    Instant time = Instant.parse("2024-03-14T00:00:00Z");
    Path file = folder.resolve(fileName);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(this == CSV ? "case_id,timestamp,event\n" : "");
      for (int i = 0; i < records; i++) {
        int slot = random.nextInt(OPEN_ORDERS);
        time = time.plusMillis(random.nextInt(40));
        out.write(line(ISO.format(time), orders[slot], steps[slot], random) + "\n");
        if (fileName.endsWith(".log") && i % RECORDS_PER_STACK_TRACE == 0) {
          out.write(
              "java.io.IOException: reset\n" + "\tat shop.Pool.take(Pool.java:17)\n".repeat(12));
        }
        steps[slot] = (steps[slot] + 1) % STEPS.size();
        orders[slot] = steps[slot] == 0 ? nextOrder++ : orders[slot];
      }
    }
    return file;
  }

  private String line(String time, int order, int step, SplittableRandom random) {
    SplittableRandom ids = new SplittableRandom(order);
    String trace = hex(ids) + hex(ids);
    String thread = "nio-8080-exec-" + order % 30;
    String logger = "com.example.shop.OrderFlow" + step;
    return switch (this) {
      case SPRING_LOG, LOG_OF_NAMES ->
          (time
                  + "  INFO 4711 --- ["
                  + thread
                  + "] ["
                  + trace
                  + "-"
                  + hex(ids)
                  + "] "
                  + logger
                  + " : ")
              + (this == SPRING_LOG ? message(order, step, random) : mention(order, step, random));
      case CSV -> "c" + order + "," + time.substring(0, time.indexOf('.')) + "Z," + STEPS.get(step);
      case JSON_LINES ->
          json("case", "c" + order, "time", time, "event", STEPS.get(step) + " the order");
      case JSON_LOG ->
          json(
              "@timestamp", time,
              "@version", "1",
              "message", message(order, step, random),
              "logger_name", logger,
              "thread_name", thread,
              "level", "INFO",
              "traceId", trace);
    };
  }

  private static String message(int order, int step, SplittableRandom random) {
    int few = random.nextInt(1, 100);
    int many = random.nextInt(100_000);
    return switch (step) {
      case 0 -> "Received order " + order + " from customer " + many + " with " + few + " items";
      case 1 ->
          "Reserved " + few + " units of SKU-" + many + " in the warehouse for order " + order;
      case 2 -> "POST /api/v1/payments/" + order + " returned 200 in " + few + " ms";
      case 3 ->
          "Charged "
              + many
              + "."
              + few
              + " EUR, transaction="
              + new UUID(random.nextLong(), random.nextLong());
      case 4 -> "Sent a confirmation to user" + many + "@example.com through 10.0.3." + few + ":25";
      case 5 -> "Executed a batch of " + few + " statements on connection conn-" + order % 50;
      case 6 -> "Wrote the label to /var/spool/labels/" + order + ".pdf (" + many + " bytes)";
      default -> "Order " + order + " completed with status SHIPPED after " + many + " ms";
    };
  }

  private static String mention(int order, int step, SplittableRandom random) {
    StringBuilder user = new StringBuilder();
    random.ints(10, 'h', 'z' + 1).forEach(user::appendCodePoint);
    return "Began to "
        + STEPS.get(step)
        + " order "
        + order
        + " for user "
        + user
        + " at the web shop";
  }

  private static String hex(SplittableRandom random) {
    return HexFormat.of().toHexDigits(random.nextLong());
  }

  private static String json(String... namesAndValues) {
    StringBuilder object = new StringBuilder();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.append(i == 0 ? "{\"" : ",\"").append(namesAndValues[i]);
      object.append("\":\"").append(namesAndValues[i + 1]).append('"');
    }
    return object + "}";
  }
}
