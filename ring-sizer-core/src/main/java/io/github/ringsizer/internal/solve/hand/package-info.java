/** The model of a finger that one photo and several views share: its section, its height and the rays that graze it. */
@NullMarked
package io.github.ringsizer.internal.solve.hand;

import org.jspecify.annotations.NullMarked;
