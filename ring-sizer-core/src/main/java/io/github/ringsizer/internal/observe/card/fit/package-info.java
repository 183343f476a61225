/** Picks the four sides around a proposal, and locates each to a fraction of a pixel. */
@NullMarked
package io.github.ringsizer.internal.observe.card.fit;

import org.jspecify.annotations.NullMarked;
