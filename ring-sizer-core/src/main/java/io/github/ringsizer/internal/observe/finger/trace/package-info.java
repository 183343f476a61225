/** Traces a finger's outline across rays from its centre line. */
@NullMarked
package io.github.ringsizer.internal.observe.finger.trace;

import org.jspecify.annotations.NullMarked;
