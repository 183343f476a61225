package io.github.ringsizer.internal.observation;

import io.github.ringsizer.geometry.Point;
import java.util.Optional;

/**
 * A finger's edges where the ring sits and, if they show, at the middle knuckle.
 *
 * @param placementPx the standard deviation of the zone's place along the finger
 * @param taperAround the outline's taper over the places where the zone may lie
 * @param outline as much of the finger as the photo shows, which lets views be matched along it
 * @param tip its end, if that is in the photo
 */
public record FingerEdges(
        Stretch zone,
        Optional<Stretch> knuckle,
        double placementPx,
        double taperAround,
        Outline outline,
        Optional<Point> tip) {
    /** The least baseline for a slope, in finger widths. Over less, the difference of two widths is mostly noise. */
    private static final double MIN_RUN_WIDTHS = 0.5;

    /**
     * The change in width per pixel that the zone or its flesh shifts. A bony finger has no slope at its narrowest
     * point, but the soft tissue there moves with the pose, so the slope up to the knuckle counts too.
     */
    public double taper() {
        Outline waist = zone.silhouette();
        double toKnuckle = knuckle.map(Stretch::silhouette)
                .map(joint -> (joint.widthPx() - waist.widthPx())
                        / Math.max(joint.centre().distanceTo(waist.centre()), MIN_RUN_WIDTHS * waist.widthPx()))
                .orElse(0.0);
        return Math.max(Math.max(waist.taper(), taperAround), toKnuckle);
    }
}
