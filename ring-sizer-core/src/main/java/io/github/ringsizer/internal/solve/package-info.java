/** The second step: from observations to poses, and widths in millimetres with their errors. */
@NullMarked
package io.github.ringsizer.internal.solve;

import org.jspecify.annotations.NullMarked;
