/** Scores the library against true widths. */
@NullMarked
package io.github.ringsizer.examples.evaluate;

import org.jspecify.annotations.NullMarked;
