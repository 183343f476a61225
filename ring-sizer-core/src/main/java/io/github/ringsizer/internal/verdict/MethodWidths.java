package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.edge.EdgeMethod;
import java.util.Optional;

/** The width by each method, the refined one less the contour's, and which of them was taken. */
public record MethodWidths(
        double contourMm, Optional<Double> sobelMm, Optional<Double> differenceMm, EdgeMethod recommendation) {
    public MethodWidths(double contourMm, Optional<Double> sobelMm, EdgeMethod recommendation) {
        this(contourMm, sobelMm, sobelMm.map(mm -> mm - contourMm), recommendation);
    }
}
