/** Turns any source into pixels on the heap, within limits. */
@NullMarked
package io.github.ringsizer.internal.observe.decode;

import org.jspecify.annotations.NullMarked;
