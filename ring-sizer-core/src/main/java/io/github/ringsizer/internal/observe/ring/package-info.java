/** Finds a loose ring on the card's plane. */
@NullMarked
package io.github.ringsizer.internal.observe.ring;

import org.jspecify.annotations.NullMarked;
