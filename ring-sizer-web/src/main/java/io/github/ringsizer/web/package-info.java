/** The routes and the script of the {@code <ring-sizer>} element, as one servlet. Start at {@link io.github.ringsizer.web.RingSizerServlet}. */
@NullMarked
package io.github.ringsizer.web;

import org.jspecify.annotations.NullMarked;
