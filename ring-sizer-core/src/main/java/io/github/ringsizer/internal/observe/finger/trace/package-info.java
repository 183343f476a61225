/** Traces a finger's outline: a network scores a strip along the finger, and the best smooth path follows each side. */
@NullMarked
package io.github.ringsizer.internal.observe.finger.trace;

import org.jspecify.annotations.NullMarked;
