/** Blur, light and colour, judged where it matters: at the card and the finger. Not API. */
@NullMarked
package io.github.ringsizer.internal.quality;

import org.jspecify.annotations.NullMarked;
