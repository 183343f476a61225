package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import io.github.ringsizer.internal.solve.hand.FingerSection;

/** Turns a finger's silhouette into millimetres. */
interface Scale {
    /**
     * A finger's diameter.
     *
     * @param mm the width from above, allowing for the finger's height and the angle it is seen from
     * @param onPlaneMm the silhouette's width on the card's plane
     * @param leanDegrees the viewing angle from vertical, across the finger
     * @param error what the scale and the finger's shape add to the diameter's error
     */
    record Diameter(double mm, double onPlaneMm, double leanDegrees, ErrorBudget error) {}

    Diameter diameter(Outline silhouette, FingerSection section, FingerHeight height);

    /** The diameter without its error, which is the costly part. */
    double millimetres(Outline silhouette, FingerSection section, FingerHeight height);

    /** A scale given by the caller, uniform over the photo. */
    record Known(double pixelsPerMm) implements Scale {
        @Override
        public Diameter diameter(Outline silhouette, FingerSection section, FingerHeight height) {
            double mm = millimetres(silhouette, section, height);
            return new Diameter(mm, mm, 0, ErrorBudget.EMPTY);
        }

        @Override
        public double millimetres(Outline silhouette, FingerSection section, FingerHeight height) {
            return silhouette.widthPx() / pixelsPerMm;
        }
    }
}
