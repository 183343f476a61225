/** The JSON format. Sizes are written here from plain values, since their types must not depend on whole results. */
@NullMarked
package io.github.ringsizer.internal.json;

import org.jspecify.annotations.NullMarked;
