/** Weighs the evidence that an outline is a card. */
@NullMarked
package io.github.ringsizer.internal.observe.card.verify;

import org.jspecify.annotations.NullMarked;
