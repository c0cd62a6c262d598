/** The memory and threads of long tasks. Public for Episodes' own packages alone, and no API. */
@NullMarked
package dev.episodes.work;

import org.jspecify.annotations.NullMarked;
