package io.github.ringsizer.internal.solve.hand;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.EdgeEvidence;
import io.github.ringsizer.internal.observation.Stretch;
import io.github.ringsizer.internal.solution.EdgeDoubt;
import io.github.ringsizer.internal.solution.Uncertainty;

/** Converts a stretch's edge evidence into its width's error. Errors are standard deviations. */
public final class EdgeErrors {
    /** The error when a side is pressed by a neighbour or a ring, or was found with no mask or no colour. */
    public static final double UNSEEN_SIDE_ERROR_MM = 0.5;

    /** The edge network's errors up to which the edges count as clear, and from which they count as mere noise. */
    private static final double CLEAR_MM = 0.2;

    private static final double LOST_MM = 0.8;

    private EdgeErrors() {}

    public static EdgeDoubt of(Stretch stretch, double mmPerPixel) {
        EdgeEvidence evidence = stretch.evidence();
        double blurMm = mmPerPixel * evidence.blurPx();
        double clarity = Stats.ramp(mmPerPixel * evidence.ambiguityPx(), LOST_MM, CLEAR_MM);
        // These depend on the light and the table, so repeat shots share them.
        double bias = Stats.inQuadrature(
                mmPerPixel * stretch.width().disagreementPx() / 2,
                mmPerPixel * evidence.ambiguityPx(),
                mmPerPixel * evidence.misfitPx(),
                Math.max(0, blurMm - CardSighting.NOTICEABLE_BLUR_MM),
                evidence.touching() || stretch.width().contour().isEmpty() ? UNSEEN_SIDE_ERROR_MM : 0);
        return new EdgeDoubt(blurMm, clarity, new Uncertainty(mmPerPixel * evidence.noisePx(), bias));
    }
}
