/** Joins the edges of a small copy into quadrilaterals that might be a card. */
@NullMarked
package io.github.ringsizer.internal.observe.card.propose;

import org.jspecify.annotations.NullMarked;
