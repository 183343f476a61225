/** Decodes, reduces and holds pixels. */
@NullMarked
package io.github.ringsizer.internal.observe.decode.pixels;

import org.jspecify.annotations.NullMarked;
