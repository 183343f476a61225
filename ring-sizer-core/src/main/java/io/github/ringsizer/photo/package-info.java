/** An upright photo, and the patches of pixels that stages and plug-ins take from it. */
@NullMarked
package io.github.ringsizer.photo;

import org.jspecify.annotations.NullMarked;
