/** From a traced outline to the finger's web, axis, ring zone and knuckle. */
@NullMarked
package io.github.ringsizer.internal.observe.finger;

import org.jspecify.annotations.NullMarked;
