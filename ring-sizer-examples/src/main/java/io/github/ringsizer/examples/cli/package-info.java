/** The command line. It uses only the library's public API. */
@NullMarked
package io.github.ringsizer.examples.cli;

import org.jspecify.annotations.NullMarked;
