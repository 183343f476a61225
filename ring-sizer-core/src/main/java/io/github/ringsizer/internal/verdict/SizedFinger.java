package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.solution.Dimensions;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A finger's calibrated dimensions, the ring that follows from them, and the confidence.
 *
 * @param match the ring's place on the shop's chart, if there is one
 * @param origin empty in a result that was stored before release 0.4.0
 */
public record SizedFinger(
        Dimensions dimensions, RingSize ring, Optional<ChartMatch> match, double confidence, Optional<Origin> origin) {

    /** The fit that gave the ring, and whether the knuckle decided it and not the zone. */
    public record Origin(RingFit fit, boolean byKnuckle) {}

    public Width zone() {
        return dimensions.zone();
    }

    public Optional<Width> knuckle() {
        return dimensions.knuckle();
    }

    /** The girth where a ring sits, as measured or else as estimated. It is the finger's own, so no fit changes it. */
    public double circumferenceMm(Finger finger) {
        return Math.PI
                * dimensions.girth().map(Width::mm).orElse(RingFit.defaults().girthFactor(finger) * zone().mm());
    }

    public OptionalDouble knuckleCm() {
        return knuckle().stream().mapToDouble(width -> width.mm() / 10).findAny();
    }
}
