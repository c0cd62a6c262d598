package dev.episodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a,b,c", "a, b,\n  c", "a\n  , b, c", "\na\r\nb\rc\n", "a, b\nc,"})
  void commasAndLineBreaksSeparateItems(String value) {
    assertThat(of(value).list("x")).containsExactly("a", "b", "c");
    assertThat(of(value).paths("x"))
        .containsExactly(folder.resolve("a"), folder.resolve("b"), folder.resolve("c"));
  }

  @Test
  void joinedItemsKeepTheirCommas() {
    for (List<String> items : List.of(List.of("a,b"), List.of("a,b", "c"), List.of("a", "b"))) {
      assertThat(of(Parameters.join(items)).list("x")).isEqualTo(items);
    }
  }

  @Test
  void aLineThatNamesAFileIsOnePath() throws IOException {
    Path file = Files.createFile(folder.resolve("a,b"));
    assertThat(of("a,b\nc,d").paths("x"))
        .containsExactly(file, folder.resolve("c"), folder.resolve("d"));
  }

  private Parameters of(String value) {
    return new Parameters(Map.of("x", value), folder);
  }
}
