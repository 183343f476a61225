/** Finding hands and their 21 landmarks. */
@NullMarked
package io.github.ringsizer.hand;

import org.jspecify.annotations.NullMarked;
