/** Why a photo was not measured, or was measured with doubt. */
@NullMarked
package io.github.ringsizer.result;

import org.jspecify.annotations.NullMarked;
