package dev.episodes.dictionary;

import dev.episodes.Episodes;
import dev.episodes.Findings;
import dev.episodes.Settings;
import dev.episodes.sequence.Corpus;
import dev.episodes.sequence.CorpusBuilder;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds a made-up labelled corpus. */
final class Documents {
  private final CorpusBuilder builder = Corpus.builder();
  private final Random random = new Random(1);
  private int count;

  /** Adds documents whose words are given by their number within the label. */
  Documents add(@Nullable String label, int documents, IntFunction<String> text) {
    for (int i = 0; i < documents; i++) {
      int sequence = builder.addSequence("" + count++, label);
      for (String word : text.apply(i).split(" ", -1)) {
        if (!word.isEmpty()) {
          builder.add(sequence, word);
        }
      }
    }
    return this;
  }

  /** Adds documents that end in words of noise, drawn from 400 for all labels alike. */
  Documents addNoisy(@Nullable String label, int documents, IntFunction<String> text) {
    return add(
        label,
        documents,
        i ->
            random
                .ints(8, 0, 400)
                .mapToObj(word -> "noise" + word)
                .collect(Collectors.joining(" ", text.apply(i) + " ", "")));
  }

  Corpus corpus() {
    return builder.build();
  }

  Findings ranked(String size) {
    return Episodes.mine(
        corpus(), Settings.of(Map.of("dictionary", "ranked", "dictionarySize", size)));
  }
}
