package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A loose ring's dimensions, the new ring that follows from them, and the confidence.
 *
 * @param bandWidth as far as it can be told, which from straight above is hardly at all
 * @param match the new ring's place on the shop's chart, if there is one
 * @param used the photos that gave the dimensions
 */
public record SizedRing(
        Width diameter,
        Width bandWidth,
        RingSize ring,
        Optional<ChartMatch> match,
        double confidence,
        List<Integer> used) {
    /** The widest band that a fit can be given. */
    public static final double MAX_BAND_MM = 25;

    /** This much tells a narrow band from a wide one, and moves the allowance for it by a fifth of a size. A less sure width is not stated. */
    private static final double MAX_BAND_HALF_WIDTH_MM = 1.5;

    public OptionalDouble statedBandWidthMm() {
        return bandWidth.error().halfWidth() <= MAX_BAND_HALF_WIDTH_MM
                ? OptionalDouble.of(bandWidth.mm())
                : OptionalDouble.empty();
    }
}
