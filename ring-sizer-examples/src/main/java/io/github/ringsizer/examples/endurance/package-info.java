/** Checks that memory stays level over a long run. */
@NullMarked
package io.github.ringsizer.examples.endurance;

import org.jspecify.annotations.NullMarked;
