/** One example of each of the library's four interfaces, written with public types alone. */
@NullMarked
package io.github.ringsizer.examples.plugins;

import org.jspecify.annotations.NullMarked;
