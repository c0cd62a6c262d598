package example;

import dev.episodes.classify.NaiveBayes;
import dev.episodes.dictionary.Dictionary;
import dev.episodes.dictionary.Labels;
import dev.episodes.dictionary.SparseVector;
import dev.episodes.dictionary.Weighting;
import dev.episodes.input.CorpusReader;
import dev.episodes.input.InputSettings;
import dev.episodes.sequence.Corpus;
import java.nio.file.Path;

/** Sends a ticket to a team, using the dictionary that the build put on the class path. */
public final class TicketRouter {
  private final Dictionary dictionary = Dictionary.load("tickets");
  private final NaiveBayes classifier;

  /** Learns from labelled tickets. */
  public TicketRouter(Path tickets) {
    InputSettings input = InputSettings.builder().analysis(dictionary.analysis()).build();
    Corpus corpus = CorpusReader.read(tickets, input);
    classifier = NaiveBayes.train(dictionary.vectors(corpus, Weighting.COUNTS), Labels.of(corpus));
  }

  /** Returns the team for a new ticket. */
  public String route(String ticket) {
    SparseVector vector = dictionary.vector(ticket, Weighting.COUNTS);
    return classifier.classify(vector);
  }
}
