/** The HEIF container and its tiles. */
@NullMarked
package io.github.ringsizer.internal.observe.decode.heif;

import org.jspecify.annotations.NullMarked;
