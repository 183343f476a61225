package io.github.ringsizer.internal.solution;

import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What was measured of a finger where the ring sits and at the middle knuckle.
 *
 * @param girth the zone's girth divided by pi, if views from far aside measured it
 * @param knuckleGirth the same for the knuckle; never present without the zone's
 */
public record Dimensions(Width zone, Optional<Width> knuckle, Optional<Width> girth, Optional<Width> knuckleGirth) {

    public Dimensions(Width zone, Optional<Width> knuckle) {
        this(zone, knuckle, Optional.empty(), Optional.empty());
    }

    public Dimensions with(UnaryOperator<Width> change) {
        return new Dimensions(change.apply(zone), knuckle.map(change), girth.map(change), knuckleGirth.map(change));
    }

    public Dimensions widthsOnly() {
        return new Dimensions(zone, knuckle);
    }
}
