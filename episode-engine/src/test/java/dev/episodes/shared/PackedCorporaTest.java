package dev.episodes.shared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.episodes.input.CorpusReader;
import dev.episodes.sequence.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(SharedData.TAG)
class PackedCorporaTest {
  @ParameterizedTest
  @CsvSource({"SEPSIS, 1050, 15214, 16", "BPI_Challenge_2012, 13087, 262200, 36"})
  void everyCaseAndEventIsRead(String log, int cases, int events, int types) {
    Corpus corpus = CorpusReader.read(SharedData.path("data/process/" + log + ".xes.gz"));
    assertThat(corpus.sequenceCount()).isEqualTo(cases);
    assertThat(corpus.eventCount()).isEqualTo(events);
    assertThat(corpus.alphabet().size()).isEqualTo(types);
  }

  @Test
  void packedReviewsAreTheSameAsUnpackedOnes(@TempDir Path folder)
      throws IOException, InterruptedException {
    SharedData.reviews(folder);
    assertThat(CorpusReader.read(SharedData.path("data/movie-reviews/reviews.tar.gz")))
        .isEqualTo(CorpusReader.read(folder));
  }
}
