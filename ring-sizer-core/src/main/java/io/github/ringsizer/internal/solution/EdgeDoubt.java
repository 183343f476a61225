package io.github.ringsizer.internal.solution;

/**
 * How well the edges of one stretch of finger are known.
 *
 * @param blurMm the blur there, as a Gaussian's sigma
 * @param clarity how well the fainter side stands out, from 0 for mere noise to 1 for beyond doubt
 * @param error what the edges add to the width's error
 */
public record EdgeDoubt(double blurMm, double clarity, Uncertainty error) {
    public EdgeDoubt withBias(double millimetres) {
        return new EdgeDoubt(blurMm, clarity, error.plus(new Uncertainty(0, millimetres)));
    }
}
