/** The library's workings. Nothing here or below is API: it may change in any release. */
@NullMarked
package io.github.ringsizer.internal;

import org.jspecify.annotations.NullMarked;
