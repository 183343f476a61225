package io.github.ringsizer.internal.solution;

import io.github.ringsizer.internal.observation.Stretch;
import java.util.Optional;

/**
 * One finger's widths, each with its error budget.
 *
 * @param seen the zone as the photo shows it
 * @param pixelsPerMm the scale at the zone
 * @param onPlaneMm its silhouette's width on the card's plane
 * @param leanDegrees the viewing angle from vertical, across the finger
 * @param contourMm the zone's width from the contour, if there is one
 * @param refinedMm the same from the refined edges
 */
public record FingerSolution(
        Width zone,
        Optional<Width> knuckle,
        Stretch seen,
        double pixelsPerMm,
        double onPlaneMm,
        double leanDegrees,
        Optional<Double> contourMm,
        Optional<Double> refinedMm) {
    /** The part of the zone's budget that is due to its edges. */
    public ErrorBudget edgeErrors() {
        return zone.error().only(ErrorSource::isOfEdges);
    }

    /** The blur at the zone, as a Gaussian's sigma. */
    public double blurMm() {
        return seen.evidence().blurPx() / pixelsPerMm;
    }
}
