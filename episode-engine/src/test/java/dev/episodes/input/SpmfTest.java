package dev.episodes.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpmfTest extends Folder {
  @Test
  void anItemsetIsSimultaneousEvents() {
    assertThat(read(write("a.txt", "# note\n1 2 -1 3 -1 -2\n<4> 2 -1 <9> 1 -1 -2\n")))
        .hasToString("[1@1 2@1 3@2] [2@4 1@9]");
  }

  @Test
  void itemsAreNamedInTheFile() {
    assertThat(
            read(
                write(
                    "a",
                    "@CONVERTED_FROM_TEXT\n@ITEM=1=tea\n@ITEM=2=hot milk\n@ITEM=-1=|\n1 -1 2 -1 -2\n")))
        .hasToString("[tea@1 hot milk@2]");
  }

  @Test
  void itemsAreNamedBesideTheFile() {
    write("a.lab", "tea\nmilk\n");
    write("a.dat", "2 -1 1 -1 -2\n");
    assertThat(read(root)).hasToString("[milk@1 tea@2]");
    assertRefused(write("a.dat", "1 -1 -2\n3 -1 -2\n"), "line 2", "item 3 has no name");
  }

  @Test
  void theEpisodeMinersFormatHasTimes() {
    assertThat(read(write("a.txt", "1 2|3\n2|7\n"))).hasToString("[1@3 2@3 2@7]");
  }
}
