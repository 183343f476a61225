/** What the first step hands on: immutable values in pixels, with no picture. */
@NullMarked
package io.github.ringsizer.internal.observation;

import org.jspecify.annotations.NullMarked;
