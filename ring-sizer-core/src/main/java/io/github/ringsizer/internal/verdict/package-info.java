/** What the third step hands on: the immutable values behind the public results. */
@NullMarked
package io.github.ringsizer.internal.verdict;

import org.jspecify.annotations.NullMarked;
