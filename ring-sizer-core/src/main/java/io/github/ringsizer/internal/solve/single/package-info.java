/** Solves one photo by itself, with priors for what one view cannot measure. */
@NullMarked
package io.github.ringsizer.internal.solve.single;

import org.jspecify.annotations.NullMarked;
