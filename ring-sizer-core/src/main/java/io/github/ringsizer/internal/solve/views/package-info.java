/** Fits several views of one still hand together, which measures the lens and the fingers' heights. */
@NullMarked
package io.github.ringsizer.internal.solve.views;

import org.jspecify.annotations.NullMarked;
