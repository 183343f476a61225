/** Finds the camera's frame in a file: inside a screenshot's bars, or around a crop. */
@NullMarked
package io.github.ringsizer.internal.observe.decode.frame;

import org.jspecify.annotations.NullMarked;
