/** Turning encoded and in-memory images into pixels. Not API. */
@NullMarked
package io.github.ringsizer.internal.decode;

import org.jspecify.annotations.NullMarked;
