/** The camera model: lens tags, hypotheses for the intrinsics, the card's projection and the pose. */
@NullMarked
package io.github.ringsizer.internal.camera;

import org.jspecify.annotations.NullMarked;
