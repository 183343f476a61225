/** Measures a finger in a photo. Start at {@link io.github.ringsizer.RingSizer}. */
@NullMarked
package io.github.ringsizer;

import org.jspecify.annotations.NullMarked;
