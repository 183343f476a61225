/** Proposes outlines that might be a card, from what the card network sees. */
@NullMarked
package io.github.ringsizer.internal.observe.card.propose;

import org.jspecify.annotations.NullMarked;
