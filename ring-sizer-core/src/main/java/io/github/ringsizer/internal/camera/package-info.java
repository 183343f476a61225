/** The one camera model: what a file says of its lens, how a card looks through it, and where it stood. */
@NullMarked
package io.github.ringsizer.internal.camera;

import org.jspecify.annotations.NullMarked;
