/** Image gradients, shared by the edge refiner and the stage pictures. Not API. */
@NullMarked
package io.github.ringsizer.internal.gradient;

import org.jspecify.annotations.NullMarked;
