/** Runs ONNX models: on whichever ONNX Runtime the application has, or in plain Java. */
@NullMarked
package io.github.ringsizer.internal.observe.onnx;

import org.jspecify.annotations.NullMarked;
