package io.github.ringsizer.internal.observation;

import java.util.Optional;

/**
 * A finger's edges where the ring sits and, if they show, at the middle knuckle.
 *
 * @param placementPx the standard deviation of the zone's place along the finger
 */
public record FingerEdges(Stretch zone, Optional<Stretch> knuckle, double placementPx) {}
