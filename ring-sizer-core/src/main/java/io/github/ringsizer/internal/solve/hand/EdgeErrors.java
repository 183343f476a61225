package io.github.ringsizer.internal.solve.hand;

import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.EdgeEvidence;
import io.github.ringsizer.internal.observation.Stretch;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;

/** Converts a stretch's edge evidence into its width's errors. */
public final class EdgeErrors {
    /** The error when a side is pressed by a ring, or was found with no mask or no colour. */
    public static final double UNSEEN_SIDE_ERROR_MM = 0.5;

    /** A smear reaches 1.7 sigmas each way, and both edges can follow it the same way: inward or outward. */
    private static final double ERROR_PER_BLUR = 3;

    /** Real fingers that touch read from 0 to 3 mm narrow, by how hard they are pressed together, which no photo shows. */
    private static final double NEIGHBOUR_ERROR_MM = 1.2;

    private EdgeErrors() {}

    public static ErrorBudget of(Stretch stretch, double pixelsPerMm) {
        EdgeEvidence evidence = stretch.evidence();
        boolean unseen = stretch.width().contour().isEmpty();
        return ErrorBudget.of(ErrorSource.EDGE_NOISE, evidence.noisePx())
                .plus(ErrorSource.EDGE_PLACE, evidence.ambiguityPx())
                .plus(ErrorSource.EDGE_METHODS, stretch.width().disagreementPx() / 2)
                .plus(ErrorSource.PROPORTIONS, evidence.misfitPx())
                .times(1 / pixelsPerMm)
                .plus(
                        ErrorSource.BLUR,
                        ERROR_PER_BLUR * Math.max(0, evidence.blurPx() / pixelsPerMm - CardSighting.NOTICEABLE_BLUR_MM))
                .plus(ErrorSource.NEIGHBOUR, evidence.touching() ? NEIGHBOUR_ERROR_MM : 0)
                .plus(ErrorSource.UNSEEN_SIDE, unseen ? UNSEEN_SIDE_ERROR_MM : 0);
    }
}
