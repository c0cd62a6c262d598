/** Benchmarks. Each compares times taken in the same run, in JVMs that have just started. */
@NullMarked
package dev.episodes.benchmarks;

import org.jspecify.annotations.NullMarked;
