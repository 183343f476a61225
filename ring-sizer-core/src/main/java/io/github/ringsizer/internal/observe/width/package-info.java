/** Cuts a stretch of finger from edge to edge, by its contour and by refined edges. */
@NullMarked
package io.github.ringsizer.internal.observe.width;

import org.jspecify.annotations.NullMarked;
