package dev.episodes.dictionary;

import java.util.Optional;

/**
 * A dictionary that was just built, with the evidence for its size.
 *
 * @param sizeCurve accuracy against size, if the size was {@code auto}
 */
public record ChosenDictionary(Dictionary dictionary, Optional<SizeCurve> sizeCurve) {}
