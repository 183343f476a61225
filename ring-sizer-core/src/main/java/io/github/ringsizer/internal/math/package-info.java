/** Line fits, checks and robust statistics. Not API. */
@NullMarked
package io.github.ringsizer.internal.math;

import org.jspecify.annotations.NullMarked;
