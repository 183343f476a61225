/** The first step's output: immutable values in pixels, with no image. */
@NullMarked
package io.github.ringsizer.internal.observation;

import org.jspecify.annotations.NullMarked;
