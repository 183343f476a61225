package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingFit;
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
    /** The estimated girth where a ring sits. It is the finger's own, so no fit changes it. */
    public double circumferenceMm(Finger finger) {
        return Math.PI * RingFit.defaults().girthFactor(finger) * zone.mm();
    }

    public OptionalDouble knuckleCm() {
        return knuckle.stream().mapToDouble(width -> width.mm() / 10).findAny();
    }
}
