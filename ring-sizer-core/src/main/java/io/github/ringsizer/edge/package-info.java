/** Locating a finger's two edges to a fraction of a pixel. */
@NullMarked
package io.github.ringsizer.edge;

import org.jspecify.annotations.NullMarked;
