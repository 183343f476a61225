/** The results' JSON, which shops store: how it is written, and how that of any release is read. */
@NullMarked
package io.github.ringsizer.internal.stored;

import org.jspecify.annotations.NullMarked;
