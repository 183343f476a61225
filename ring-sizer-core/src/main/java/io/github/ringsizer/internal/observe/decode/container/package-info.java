/** Reads a file's structure and tags before any pixel is decoded. */
@NullMarked
package io.github.ringsizer.internal.observe.decode.container;

import org.jspecify.annotations.NullMarked;
