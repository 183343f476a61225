/** Finding the bank card that gives the scale. */
@NullMarked
package io.github.ringsizer.card;

import org.jspecify.annotations.NullMarked;
