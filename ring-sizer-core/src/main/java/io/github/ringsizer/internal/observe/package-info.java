/** The first step: from a photo to what it shows, in pixels. */
@NullMarked
package io.github.ringsizer.internal.observe;

import org.jspecify.annotations.NullMarked;
