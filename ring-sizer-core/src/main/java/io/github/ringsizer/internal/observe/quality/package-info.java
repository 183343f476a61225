/** Blur and light, at the card and the finger. */
@NullMarked
package io.github.ringsizer.internal.observe.quality;

import org.jspecify.annotations.NullMarked;
