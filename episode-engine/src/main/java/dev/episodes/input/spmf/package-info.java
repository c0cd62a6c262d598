/** The sequence formats of the SPMF library. */
@NullMarked
package dev.episodes.input.spmf;

import org.jspecify.annotations.NullMarked;
