/** Small tools for writing and reading JSON trees. */
@NullMarked
package io.github.ringsizer.internal.json;

import org.jspecify.annotations.NullMarked;
