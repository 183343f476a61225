/** Locates an edge in a profile of colours. */
@NullMarked
package io.github.ringsizer.internal.observe.width.gradient;

import org.jspecify.annotations.NullMarked;
