package io.github.ringsizer.internal.solution;

import io.github.ringsizer.internal.observation.Stretch;
import java.util.Optional;

/**
 * One finger's widths, with every source of error in them.
 *
 * @param seen the zone as the photo shows it
 * @param onPlaneMm its silhouette's width on the card's plane
 * @param leanDegrees the viewing angle from vertical, across the finger
 * @param handError the part of the error that no further view removes: posture, the zone's place and the card itself
 * @param edges the uncertainty of the zone's edges
 * @param contourMm the zone's width from the contour, if there is one
 * @param refinedMm the same from the refined edges
 */
public record FingerSolution(
        Width zone,
        Optional<Width> knuckle,
        Stretch seen,
        double onPlaneMm,
        double leanDegrees,
        Uncertainty handError,
        EdgeDoubt edges,
        Optional<Double> contourMm,
        Optional<Double> refinedMm) {
    public double pixelsPerMm() {
        return seen.silhouette().widthPx() / zone.mm();
    }
}
