package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.episodes.dictionary.Dictionary;
import dev.episodes.dictionary.SparseVector;
import dev.episodes.dictionary.Weighting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkTest {
  @ParameterizedTest
  @ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
  void aBroadcastDictionaryGivesTheVectorsThatItGivesWithoutSpark(String serializer)
      throws IOException {
    List<String> documents =
        Files.readAllLines(Path.of(System.getProperty("documents"))).stream()
            .map(line -> line.substring(line.indexOf('\t') + 1))
            .toList();
    Dictionary loaded = Dictionary.load("news");
    List<SparseVector> expected =
        documents.stream().map(text -> loaded.vector(text, Weighting.TF_IDF)).toList();
    assertEquals(2_189, expected.size());
    assertTrue(expected.stream().mapToInt(SparseVector::size).sum() > 50_000);

    SparkConf local =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("vectors")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.serializer", "org.apache.spark.serializer." + serializer);
    try (JavaSparkContext spark = new JavaSparkContext(local)) {
      // A local broadcast hands out the object itself, so this one has been through a task first.
      Dictionary dictionary = spark.parallelize(List.of(loaded)).first();
      assertNotSame(loaded, dictionary);
      JavaRDD<String> texts = spark.parallelize(documents, 4);

      Broadcast<Dictionary> shared = spark.broadcast(dictionary);
      JavaRDD<SparseVector> vectors =
          texts.map(text -> shared.value().vector(text, Weighting.TF_IDF));

      assertEquals(expected, vectors.collect());
    }
  }
}
