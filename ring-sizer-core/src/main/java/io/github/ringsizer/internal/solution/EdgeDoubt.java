package io.github.ringsizer.internal.solution;

/**
 * The uncertainty of the edges of one stretch of finger.
 *
 * @param blurMm the blur there, as a Gaussian's sigma
 * @param clarity how distinct the fainter edge is, from 0 for noise to 1 for clear
 * @param error what the edges add to the width's error
 */
public record EdgeDoubt(double blurMm, double clarity, Uncertainty error) {
    public EdgeDoubt withBias(double millimetres) {
        return new EdgeDoubt(blurMm, clarity, error.plus(new Uncertainty(0, millimetres)));
    }
}
