/** How much time the stages may take. */
@NullMarked
package io.github.ringsizer.internal.effort;

import org.jspecify.annotations.NullMarked;
