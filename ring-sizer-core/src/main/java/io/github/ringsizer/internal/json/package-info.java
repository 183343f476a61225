/** The JSON format. Sizes are here, on plain values, since the types that carry them cannot depend on whole results. */
@NullMarked
package io.github.ringsizer.internal.json;

import org.jspecify.annotations.NullMarked;
