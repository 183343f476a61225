/** A finger's width in pixels, from its contour and from refined edges, and the choice between them. Not API. */
@NullMarked
package io.github.ringsizer.internal.width;

import org.jspecify.annotations.NullMarked;
