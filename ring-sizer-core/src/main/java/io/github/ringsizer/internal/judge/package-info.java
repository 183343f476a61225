/** The third step: from a solution to warnings, confidence and a ring size. */
@NullMarked
package io.github.ringsizer.internal.judge;

import org.jspecify.annotations.NullMarked;
