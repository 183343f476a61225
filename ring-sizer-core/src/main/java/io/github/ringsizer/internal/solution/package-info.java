/** What the second step hands on: immutable values in millimetres, with no camera. */
@NullMarked
package io.github.ringsizer.internal.solution;

import org.jspecify.annotations.NullMarked;
