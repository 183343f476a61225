/** Solves one photo by itself, assuming what it cannot show. */
@NullMarked
package io.github.ringsizer.internal.solve.single;

import org.jspecify.annotations.NullMarked;
