package io.github.ringsizer.internal.solve.views;

import java.util.function.ToDoubleFunction;

/**
 * One thing that a fit should satisfy.
 *
 * @param miss how far a guess is from it, in standard deviations
 * @param mayBeWrong whether it loses its say where the others contradict it
 */
record Equation(ToDoubleFunction<Guess> miss, boolean mayBeWrong) {
    /** What is known of one unknown beforehand. */
    static Equation prior(int unknown, double expected, double error) {
        return new Equation(guess -> (guess.of(unknown) - expected) / error, false);
    }
}
