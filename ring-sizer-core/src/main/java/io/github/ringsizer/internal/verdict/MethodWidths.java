package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.edge.EdgeMethod;
import java.util.Optional;

/** The width by each method, and which of them was taken. */
public record MethodWidths(double contourMm, Optional<Double> sobelMm, EdgeMethod recommendation) {}
