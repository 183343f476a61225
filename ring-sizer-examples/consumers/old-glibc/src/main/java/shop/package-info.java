/** A shop that uses Ring Sizer as a dependency. */
@NullMarked
package shop;

import org.jspecify.annotations.NullMarked;
