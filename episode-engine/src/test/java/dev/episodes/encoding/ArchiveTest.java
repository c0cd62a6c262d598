package dev.episodes.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.episodes.Episodes;
import dev.episodes.Samples;
import dev.episodes.Settings;
import dev.episodes.episode.Episode;
import dev.episodes.episode.Frequency;
import dev.episodes.mining.MiningSettings;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.EpisodesException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ArchiveTest {
  private final byte[] archive =
      Archive.toBytes(
          Episodes.mine(
                  Samples.timed("a@1 b@2 a@3 b@4 a@5 b@6 a@7 b@8 a@9 b@10 a@11 b@12 c@12", ""))
              .table());

  @Provide
  Arbitrary<Corpus> corpora() {
    return Samples.corpora();
  }

  @Provide
  Arbitrary<MiningSettings> settings() {
    return Samples.settings();
  }

  @Property(seed = "7", tries = 500)
  void givesBackTheInputInItsOrder(
      @ForAll("corpora") Corpus corpus, @ForAll("settings") MiningSettings settings) {
    EncodingTable table = Episodes.mine(corpus, Settings.defaults().withMining(settings)).table();
    EncodingTable read = Archive.read(Archive.toBytes(table));
    assertThat(read.corpus()).isEqualTo(corpus);
    assertThat(read.rows().toString()).isEqualTo(table.rows().toString());
  }

  @Property(seed = "8", tries = 200)
  void givesBackATableOfAnyEpisodes(@ForAll("corpora") Corpus corpus) {
    List<Episode> episodes =
        Stream.of("a -1-> b", "b -2-> a", "c", "a -1-> unseen", "a -> a -..4-> b")
            .map(Episode::parse)
            .toList();
    assertThat(
            Archive.read(Archive.toBytes(EncodingTable.of(corpus, episodes, Frequency.DISTINCT)))
                .corpus())
        .isEqualTo(corpus);
  }

  @Test
  void everyCutIsRefused() {
    for (int length = 0; length < archive.length; length++) {
      byte[] cut = Arrays.copyOf(archive, length);
      assertThatThrownBy(() -> Archive.read(cut))
          .isInstanceOf(EpisodesException.class)
          .hasMessageContaining("cut short");
    }
  }

  @Test
  void everyFlippedBitIsRefused() {
    for (int bit = 0; bit < 8 * archive.length; bit++) {
      byte[] flipped = archive.clone();
      flipped[bit / 8] ^= (byte) (1 << bit % 8);
      assertThatThrownBy(() -> Archive.read(flipped))
          .isInstanceOf(EpisodesException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void aNewerVersionAsksForAnUpgrade() {
    archive[11] = 3;
    assertThatThrownBy(() -> Archive.read(archive))
        .hasMessageContainingAll("version 3, newer than version 2", "Upgrade");
  }

  /** The checksum is made right again, so that the reader of the body meets the damage. */
  @Property(seed = "9")
  void aFalseBodyEndsInAResultOrOurError(@ForAll @IntRange(max = 999) int place, @ForAll byte value)
      throws IOException {
    byte[] body =
        new InflaterInputStream(new ByteArrayInputStream(archive, 20, archive.length))
            .readAllBytes();
    body[place % body.length] = value;
    byte[] packed = new DeflaterInputStream(new ByteArrayInputStream(body)).readAllBytes();
    ByteBuffer forged =
        ByteBuffer.allocate(packed.length + 24)
            .put(archive, 0, 12)
            .putLong(packed.length)
            .put(packed);
    CRC32C checksum = new CRC32C();
    checksum.update(forged.array(), 0, forged.position());
    Throwable thrown =
        catchThrowable(() -> Archive.read(forged.putInt((int) checksum.getValue()).array()));
    assertThat(Optional.ofNullable(thrown).stream()).allMatch(EpisodesException.class::isInstance);
  }
}
