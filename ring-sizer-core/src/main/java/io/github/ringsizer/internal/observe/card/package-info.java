/** Finds cards by their outline: propose, fit, verify. */
@NullMarked
package io.github.ringsizer.internal.observe.card;

import org.jspecify.annotations.NullMarked;
