/** Loading the native libraries. Not API. */
@NullMarked
package io.github.ringsizer.internal.natives;

import org.jspecify.annotations.NullMarked;
