package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A finger's calibrated widths, the ring that follows from them, and the confidence.
 *
 * @param match the ring's place on the shop's chart, if there is one
 */
public record SizedFinger(
        Width zone, Optional<Width> knuckle, RingSize ring, Optional<ChartMatch> match, double confidence) {
    public OptionalDouble knuckleCm() {
        return knuckle.stream().mapToDouble(width -> width.mm() / 10).findAny();
    }
}
