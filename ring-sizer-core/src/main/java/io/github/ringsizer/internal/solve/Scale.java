package io.github.ringsizer.internal.solve;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.observation.Silhouette;
import io.github.ringsizer.internal.solution.Uncertainty;

/** Turns a finger's silhouette into millimetres. */
interface Scale {
    /**
     * A finger's diameter.
     *
     * @param mm the diameter, allowing for the finger's height and the angle it is seen from
     * @param onPlaneMm the silhouette's width on the card's plane
     * @param error what the scale adds to the diameter's error
     */
    record Diameter(double mm, double onPlaneMm, Uncertainty error) {}

    Diameter diameter(Silhouette silhouette);

    /** The diameter without its error, which is the costly part. */
    double millimetres(Silhouette silhouette);

    /** The scale at the card. */
    double pixelsPerMm();

    /** The scale on the card's plane under a point of the photo; NaN beyond the plane's horizon. */
    double pixelsPerMmAt(Point point);

    /** From 0 to 1: how well the corners fit a flat ID-1 card, whatever the tilt. */
    double shapeFit();

    /** The angle between the camera's axis and straight down. */
    double tiltDegrees();

    /** A scale that the caller vouches for, the same all over the photo. */
    record Known(@Override double pixelsPerMm) implements Scale {
        @Override
        public Diameter diameter(Silhouette silhouette) {
            return new Diameter(millimetres(silhouette), millimetres(silhouette), new Uncertainty(0, 0));
        }

        @Override
        public double millimetres(Silhouette silhouette) {
            return silhouette.widthPx() / pixelsPerMm;
        }

        @Override
        public double pixelsPerMmAt(Point point) {
            return pixelsPerMm;
        }

        @Override
        public double shapeFit() {
            return 1;
        }

        @Override
        public double tiltDegrees() {
            return 0;
        }
    }
}
