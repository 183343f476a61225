package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.util.Optional;
import java.util.OptionalDouble;

/** A finger's calibrated widths, and the ring that follows from them. */
public record SizedFinger(Width zone, Optional<Width> knuckle, RingSize ring, Optional<ChartMatch> match) {
    public OptionalDouble knuckleCm() {
        return knuckle.stream().mapToDouble(width -> width.mm() / 10).findAny();
    }

    /** The half-width of the width's 95% interval or of the ring's, whichever is wider. */
    public double halfWidthMm() {
        return Math.max(zone.error().halfWidth(), ring.uncertaintyMm());
    }
}
