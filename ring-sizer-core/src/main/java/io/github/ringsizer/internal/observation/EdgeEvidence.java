package io.github.ringsizer.internal.observation;

/**
 * Image evidence for the edges of one stretch of finger.
 *
 * @param blurPx the blur there, as a Gaussian's sigma
 * @param noisePx the standard deviation of the width that comes from noise and sampling
 * @param leftPx the standard deviation of the left edge, by the account of whichever found it
 * @param misfitPx how far the width lies outside what the knuckle and the other fingers allow
 * @param leftMeets whether no table shows between the left edge and a neighbouring finger
 */
public record EdgeEvidence(
        double blurPx,
        double noisePx,
        double leftPx,
        double rightPx,
        double misfitPx,
        boolean leftMeets,
        boolean rightMeets) {
    /** Higher than the card's threshold, since a finger's round sides soften its edges. */
    public static final double NOTICEABLE_BLUR_MM = 0.7;

    EdgeEvidence withMisfit(double pixels) {
        return new EdgeEvidence(blurPx, noisePx, leftPx, rightPx, pixels, leftMeets, rightMeets);
    }

    /** From aside, fingers that are apart look as if they touched. */
    public boolean touching() {
        return leftMeets || rightMeets;
    }

    /** The standard deviation of the width that those two give. */
    public double ambiguityPx() {
        return Math.hypot(leftPx, rightPx);
    }

    /** The share of the width's variance that lies on the left side. */
    public double leftShare() {
        return (leftPx * leftPx + noisePx * noisePx / 2) / (leftPx * leftPx + rightPx * rightPx + noisePx * noisePx);
    }
}
