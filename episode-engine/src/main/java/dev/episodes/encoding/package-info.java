/**
 * The paper's {@link dev.episodes.encoding.EncodingTable}, and the {@link
 * dev.episodes.encoding.Archive} that restores a corpus exactly.
 */
@NullMarked
package dev.episodes.encoding;

import org.jspecify.annotations.NullMarked;
