/** From landmarks and pixels to one finger's outline, axis and ring zone. Not API. */
@NullMarked
package io.github.ringsizer.internal.finger;

import org.jspecify.annotations.NullMarked;
