/** Mounts the servlet in Spring Boot. Its API is the {@code ring-sizer.*} properties, not these classes. */
@NullMarked
package io.github.ringsizer.web.spring;

import org.jspecify.annotations.NullMarked;
