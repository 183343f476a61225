/** Pictures, drawn from the stages' results. Not API. */
@NullMarked
package io.github.ringsizer.internal.overlay;

import org.jspecify.annotations.NullMarked;
