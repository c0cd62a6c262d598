package dev.episodes.maven;

import dev.episodes.oracle.verify.Verification;
import dev.episodes.rules.Conformance;
import java.util.Optional;

/**
 * What one execution of {@code verify} found in one corpus.
 *
 * @param verification all checks, that of the rules included
 * @param conformance the violations, if rules were checked
 */
record Verdict(Verification verification, Optional<Conformance> conformance) {}
