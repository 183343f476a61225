package io.github.ringsizer.internal.observation;

/**
 * Image evidence for the edges of one stretch of finger.
 *
 * @param blurPx the blur there, as a Gaussian's sigma
 * @param noisePx the standard deviation of the width that comes from noise and sampling
 * @param ambiguityPx the same from competing outlines, such as a shadow's edge
 * @param misfitPx how far the width lies outside what the knuckle and the other fingers allow
 * @param distinctness the fainter edge's strength relative to the skin's texture, from 0 to 1
 * @param touching whether a neighbouring finger lies against a side
 */
public record EdgeEvidence(
        double blurPx, double noisePx, double ambiguityPx, double misfitPx, double distinctness, boolean touching) {
    /** Higher than the card's threshold, since a finger's round sides soften its edges. */
    public static final double NOTICEABLE_BLUR_MM = 0.7;

    EdgeEvidence withMisfit(double pixels) {
        return new EdgeEvidence(blurPx, noisePx, ambiguityPx, pixels, distinctness, touching);
    }
}
