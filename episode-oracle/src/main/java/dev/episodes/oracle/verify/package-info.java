/**
 * What the goal {@code verify} runs: each check on the user's whole corpus, and as a jqwik property
 * on generated inputs. Start at {@code Verifier}. Needs jqwik-engine and junit-platform-launcher,
 * which the plugin brings.
 */
@NullMarked
package dev.episodes.oracle.verify;

import org.jspecify.annotations.NullMarked;
