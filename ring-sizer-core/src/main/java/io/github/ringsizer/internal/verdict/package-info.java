/** The third step's output: the immutable values behind the public results. */
@NullMarked
package io.github.ringsizer.internal.verdict;

import org.jspecify.annotations.NullMarked;
