package io.github.ringsizer.internal.solve.views;

import java.util.function.ToDoubleFunction;

/**
 * One equation of the fit.
 *
 * @param residual its error for a guess, in standard deviations
 * @param mayBeOutlier whether it gets a Cauchy weight, which down-weights a large residual
 */
record Equation(ToDoubleFunction<Guess> residual, boolean mayBeOutlier) {
    /** A normal prior on one unknown. */
    static Equation prior(int unknown, double expected, double error) {
        return new Equation(guess -> (guess.of(unknown) - expected) / error, false);
    }
}
