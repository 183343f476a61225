/** Where the time of one call went. */
@NullMarked
package io.github.ringsizer.internal.timing;

import org.jspecify.annotations.NullMarked;
