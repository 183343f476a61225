/** The sentences for shoppers, in their languages. */
@NullMarked
package io.github.ringsizer.internal.hints;

import org.jspecify.annotations.NullMarked;
