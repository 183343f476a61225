package io.github.ringsizer.internal.quality;

import io.github.ringsizer.internal.finger.Band;
import io.github.ringsizer.internal.finger.FingerMask;
import io.github.ringsizer.internal.finger.SideEvidence;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.scale.Uncertainty;
import io.github.ringsizer.internal.width.WidthChoice;
import io.github.ringsizer.photo.Photo;
import org.jspecify.annotations.Nullable;

/**
 * How well the edges of one stretch of finger are known.
 *
 * @param blurMm the blur there, as a Gaussian's sigma
 * @param clarity how well the fainter side stands out, from 0 for mere noise to 1 for beyond doubt
 * @param touching whether a neighbouring finger lies against it
 * @param error what the edges add to the width's error
 */
public record EdgeDoubt(double blurMm, double clarity, boolean touching, Uncertainty error) {
    /** The error when a side is pressed by a neighbour or a ring, or was found with no mask or no colour. */
    private static final double UNSEEN_SIDE_ERROR_MM = 0.5;

    /** A finger's rim is shaded, so its edge is found off by this share of slight blur, and by all of any more. */
    private static final double ERROR_PER_BLUR = 0.25;

    /** The error, in pixels as held, that sharpening and compression leave in a width. */
    private static final double SAMPLING_ERROR_PIXELS = 0.25;

    /** Neighbouring rows share their noise: a zone holds about this many independent ones. */
    private static final double INDEPENDENT_ROWS = 6;

    /** The error of a side that does not stand out at all. */
    private static final double FAINT_SIDE_ERROR_MM = 0.6;

    /** Distinctness from which a side adds no doubt, and at which it is mere noise. */
    private static final double CLEAR_SIDE = 0.6;

    private static final double FAINT_SIDE = 0.2;

    /** An error, as a standard deviation, that alone spans most of a ring size at 95%. */
    private static final double UNCERTAIN_MM = 0.33;

    public static EdgeDoubt of(
            Photo photo, @Nullable FingerMask mask, Band band, WidthChoice width, double mmPerPixel) {
        SideEvidence sides = mask == null ? new SideEvidence(0, 0, false) : mask.evidence(band);
        double blurMm = Blur.atFingerMm(photo, width.chosen(), 1 / mmPerPixel);
        double clarity = Stats.ramp(sides.distinctness(), FAINT_SIDE, CLEAR_SIDE);
        double noisePx = Math.hypot(
                Stats.MAD_TO_SIGMA * Stats.mad(width.chosen().widths()) / Math.sqrt(INDEPENDENT_ROWS),
                SAMPLING_ERROR_PIXELS * photo.finestStep());
        // These come from the light and the table, which the next shot will have too.
        double bias = Stats.inQuadrature(
                mmPerPixel * width.disagreementPx() / 2,
                mmPerPixel * sides.ambiguityPx(),
                ERROR_PER_BLUR * blurMm + Math.max(0, blurMm - Blur.NOTICEABLE_AT_CARD_MM),
                FAINT_SIDE_ERROR_MM * (1 - clarity));
        EdgeDoubt doubt = new EdgeDoubt(blurMm, clarity, sides.touching(), new Uncertainty(mmPerPixel * noisePx, bias));
        return sides.touching() || mask == null ? doubt.withUnseenSide() : doubt;
    }

    public EdgeDoubt withUnseenSide() {
        return withBias(UNSEEN_SIDE_ERROR_MM);
    }

    public EdgeDoubt withBias(double millimetres) {
        return new EdgeDoubt(blurMm, clarity, touching, error.plus(new Uncertainty(0, millimetres)));
    }

    public boolean isSerious() {
        return error.sigma() > UNCERTAIN_MM;
    }
}
