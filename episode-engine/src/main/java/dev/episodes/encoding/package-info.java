/** The paper's encoding table, and the archive that restores a corpus exactly. */
@NullMarked
package dev.episodes.encoding;

import org.jspecify.annotations.NullMarked;
