/** Finds a hand's landmarks with MediaPipe's networks. */
@NullMarked
package io.github.ringsizer.internal.observe.hand;

import org.jspecify.annotations.NullMarked;
