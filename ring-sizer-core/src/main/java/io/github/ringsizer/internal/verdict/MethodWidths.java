package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.edge.EdgeMethod;
import java.util.Optional;

/** The width by each edge method, their difference (Sobel minus contour), and the method chosen. */
public record MethodWidths(
        double contourMm, Optional<Double> sobelMm, Optional<Double> differenceMm, EdgeMethod recommendation) {
    public MethodWidths(double contourMm, Optional<Double> sobelMm, EdgeMethod recommendation) {
        this(contourMm, sobelMm, sobelMm.map(mm -> mm - contourMm), recommendation);
    }
}
