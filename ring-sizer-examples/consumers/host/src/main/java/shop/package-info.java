/** Applications that Ring Sizer must not harm. */
@NullMarked
package shop;

import org.jspecify.annotations.NullMarked;
