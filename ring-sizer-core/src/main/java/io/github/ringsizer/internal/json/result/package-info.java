/** The JSON of whole results, and how stored ones are read back. */
@NullMarked
package io.github.ringsizer.internal.json.result;

import org.jspecify.annotations.NullMarked;
