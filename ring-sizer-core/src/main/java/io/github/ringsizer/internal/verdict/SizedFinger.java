package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A finger's calibrated widths, and the ring that follows from them.
 *
 * @param halfWidthMm the wider of the width's and the ring's 95% half-width, without the spread of fit, which no retake narrows
 */
public record SizedFinger(
        Width zone, Optional<Width> knuckle, RingSize ring, Optional<ChartMatch> match, double halfWidthMm) {
    public OptionalDouble knuckleCm() {
        return knuckle.stream().mapToDouble(width -> width.mm() / 10).findAny();
    }
}
