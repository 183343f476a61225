/** A small upload server with one page. It keeps photos in memory only. */
@NullMarked
package io.github.ringsizer.examples.server;

import org.jspecify.annotations.NullMarked;
