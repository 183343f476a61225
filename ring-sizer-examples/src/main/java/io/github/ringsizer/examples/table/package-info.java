/** Reads small tables as people and spreadsheets save them. */
@NullMarked
package io.github.ringsizer.examples.table;

import org.jspecify.annotations.NullMarked;
