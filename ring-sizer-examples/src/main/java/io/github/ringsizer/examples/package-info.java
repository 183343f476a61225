/** The command line, an upload server and example plug-ins. */
@NullMarked
package io.github.ringsizer.examples;

import org.jspecify.annotations.NullMarked;
