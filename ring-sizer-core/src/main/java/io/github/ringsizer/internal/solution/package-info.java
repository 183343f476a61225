/** The second step's output: immutable values in millimetres, with no camera. */
@NullMarked
package io.github.ringsizer.internal.solution;

import org.jspecify.annotations.NullMarked;
