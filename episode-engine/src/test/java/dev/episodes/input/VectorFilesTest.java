package dev.episodes.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.episodes.sequence.EpisodesException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorFilesTest extends Folder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 2\ncafé 1.5 -2 \ntea 0 1 \n",
        "café 1.5 -2\r\n. . . 0 1\r\n",
        "\uFEFF2 2\ntea 0 1\ncafé 15e-1 -2.0"
      })
  void readsText(String text) throws IOException {
    assertCoffee(write("v.vec", text));
    assertCoffee(write("v.gz", gzip(text.getBytes(UTF_8))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n"})
  void readsBinary(String end) {
    ByteBuffer bytes =
        ByteBuffer.allocate(99)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("2 2\ntea ".getBytes(UTF_8))
            .putFloat(0)
            .putFloat(1)
            .put((end + "café ").getBytes(UTF_8))
            .putFloat(1.5f)
            .putFloat(-2)
            .put(end.getBytes(UTF_8));
    assertCoffee(write("v.bin", Arrays.copyOf(bytes.array(), bytes.position())));
    Path cut = write("cut.bin", Arrays.copyOf(bytes.array(), bytes.position() - 3));
    assertThatThrownBy(() -> VectorFiles.read(cut, word -> true))
        .hasMessageContaining("cut short in word 2");
  }

  @ParameterizedTest
  @CsvSource({
    "a 1 2~b 1, line 2: expected a word and 2 numbers",
    "a 1 x, is not a number",
    "3 1~a 1, promises 3 words",
    "a NaN, holds NaN",
    "a 0.5~b 0.1 0.2, found 2 values"
  })
  void aFaultIsLocated(String text, String message) {
    Path file = write("v.vec", text.replace('~', '\n'));
    assertThatThrownBy(() -> VectorFiles.read(file, word -> true))
        .isInstanceOf(EpisodesException.class)
        .hasMessageContainingAll("v.vec", message);
  }

  private static void assertCoffee(Path file) {
    Map<String, float[]> vectors = VectorFiles.read(file, "café"::equals);
    assertThat(vectors).containsOnlyKeys("café");
    assertThat(vectors.get("café")).containsExactly(1.5f, -2);
  }
}
