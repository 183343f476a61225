/** How far a measurement can be trusted. */
@NullMarked
package io.github.ringsizer.confidence;

import org.jspecify.annotations.NullMarked;
