/** Points in a photo. */
@NullMarked
package io.github.ringsizer.geometry;

import org.jspecify.annotations.NullMarked;
