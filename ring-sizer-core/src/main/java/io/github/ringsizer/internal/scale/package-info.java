/** From pixels to millimetres: the camera's pose, the finger's height, and the error of both. Not API. */
@NullMarked
package io.github.ringsizer.internal.scale;

import org.jspecify.annotations.NullMarked;
