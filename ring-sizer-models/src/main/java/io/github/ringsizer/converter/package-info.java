/** Build-time tool: fetches MediaPipe's hand networks and converts them from TFLite to ONNX. It is not shipped. */
@NullMarked
package io.github.ringsizer.converter;

import org.jspecify.annotations.NullMarked;
