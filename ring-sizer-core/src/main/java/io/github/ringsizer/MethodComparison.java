package io.github.ringsizer;

import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.internal.verdict.MethodWidths;
import java.util.OptionalDouble;

/** The two methods' widths side by side, from {@link EdgeMethod#COMPARE}. */
public final class MethodComparison {
    private final double contourCm;
    private final OptionalDouble sobelCm;
    private final EdgeMethod recommendation;

    MethodComparison(MethodWidths widths) {
        contourCm = widths.contourMm() / 10;
        sobelCm = widths.sobelMm().stream().mapToDouble(mm -> mm / 10).findAny();
        recommendation = widths.recommendation();
    }

    /** {@return the diameter from the contour, in centimetres} */
    public double contourCm() {
        return contourCm;
    }

    /** {@return the diameter from the refined edges, in centimetres; empty if they gave none} */
    public OptionalDouble sobelCm() {
        return sobelCm;
    }

    /** {@return the refined diameter less the contour's, in centimetres} */
    public OptionalDouble differenceCm() {
        return sobelCm.isPresent() ? OptionalDouble.of(sobelCm.getAsDouble() - contourCm) : OptionalDouble.empty();
    }

    /** {@return the method that the measurement reports: {@link EdgeMethod#CONTOUR} or {@link EdgeMethod#SOBEL}} */
    public EdgeMethod recommendation() {
        return recommendation;
    }
}
