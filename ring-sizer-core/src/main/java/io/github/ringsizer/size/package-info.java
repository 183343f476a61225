/** Ring sizes, size charts, fit and calibration. Nothing here needs a photo or a native library. */
@NullMarked
package io.github.ringsizer.size;

import org.jspecify.annotations.NullMarked;
