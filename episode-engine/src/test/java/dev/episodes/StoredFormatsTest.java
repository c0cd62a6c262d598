package dev.episodes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.dictionary.Dictionary;
import dev.episodes.dictionary.Weighting;
import dev.episodes.encoding.Archive;
import dev.episodes.encoding.EncodingTable;
import dev.episodes.encoding.JsonLinesWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release wrote must open in every later one. These fixtures are never written again. */
class StoredFormatsTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/formats/v1");

  @ParameterizedTest
  @ValueSource(strings = {"text", "timed"})
  void anArchiveOfVersion1OpensWhole(String name) throws IOException {
    EncodingTable table = Archive.read(VERSION_1.resolve(name + ".epz"));
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    JsonLinesWriter.write(table.corpus(), decoded);
    assertThat(decoded.toString(UTF_8))
        .isEqualTo(Files.readString(VERSION_1.resolve(name + ".jsonl")));
    assertThat(table.episodes()).isNotEmpty();
  }

  @Test
  void aDictionaryOfVersion2StillCollapsesRepeats() {
    Dictionary dictionary = Dictionary.read(VERSION_1.resolveSibling("v2"));
    assertThat(dictionary.entries()).containsExactly("late", "parcel");
    assertThat(dictionary.vector("parcel parcel late parcel", Weighting.COUNTS).toArray())
        .containsExactly(1, 2);
  }

  @Test
  void aDictionaryOfVersion1OpensWhole() {
    Dictionary dictionary = Dictionary.read(VERSION_1);
    assertThat(dictionary.entries()).containsExactly("late", "parcel", "parcel -1-> late");
    assertThat(dictionary.vector("PARCELS again, so late; late!", Weighting.COUNTS).toArray())
        .containsExactly(2, 1, 1);
    assertThat(dictionary.documentCount()).isEqualTo(8);
    assertThat(dictionary.documentFrequency(1)).isEqualTo(7);
  }
}
