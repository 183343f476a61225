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

    /** A finger's shaded rim biases its edge by this fraction of the blur. Blur beyond noticeable adds in full. */
    private static final double ERROR_PER_BLUR = 0.25;

    /** The error of a side that does not stand out at all. */
    private static final double FAINT_SIDE_ERROR_MM = 0.6;

    /** The distinctness above which a side adds no error, and that below which it is noise. */
    private static final double CLEAR_SIDE = 0.6;

    private static final double FAINT_SIDE = 0.2;

    private EdgeErrors() {}

    public static EdgeDoubt of(Stretch stretch, double mmPerPixel) {
        EdgeEvidence evidence = stretch.evidence();
        double blurMm = mmPerPixel * evidence.blurPx();
        double clarity = Stats.ramp(evidence.distinctness(), FAINT_SIDE, CLEAR_SIDE);
        // These depend on the light and the table, so repeat shots share them.
        double bias = Stats.inQuadrature(
                mmPerPixel * stretch.width().disagreementPx() / 2,
                mmPerPixel * evidence.ambiguityPx(),
                mmPerPixel * evidence.misfitPx(),
                ERROR_PER_BLUR * blurMm + Math.max(0, blurMm - CardSighting.NOTICEABLE_BLUR_MM),
                FAINT_SIDE_ERROR_MM * (1 - clarity),
                evidence.touching() || stretch.width().contour().isEmpty() ? UNSEEN_SIDE_ERROR_MM : 0);
        return new EdgeDoubt(blurMm, clarity, new Uncertainty(mmPerPixel * evidence.noisePx(), bias));
    }
}
