package io.github.ringsizer.internal.solve.views;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A convex cross-section in the fit: a circle plus a few harmonics of its support function, which is the distance from its
 * centre to the tangent in each direction. Lengths are in widths as seen from above.
 *
 * @param rayError the standard deviation that the missing harmonics add to one ray, for its lean
 */
record Shape(List<Term> terms, DoubleUnaryOperator rayError) {

    /** Each is a change in breadth, at a lean from vertical. Only the two that change the mean breadth change the girth. */
    enum Harmonic {
        DEPTH(0.5),
        SQUARENESS(0.5),
        /** The longer axis is not level. */
        ROLL(0),
        /** The corners are not at 45 degrees. */
        TWIST(0),
        /** One of the back and the palm side is flatter than the other. Both tangents move the same way. */
        KEEL(0),
        /** The same for left and right. */
        SKEW(0);

        private final double mean;

        Harmonic(double mean) {
            this.mean = mean;
        }

        private double at(double lean, int outward) {
            return switch (this) {
                case DEPTH -> Math.pow(Math.sin(lean), 2);
                case SQUARENESS -> Math.pow(Math.sin(2 * lean), 2);
                case ROLL -> Math.sin(2 * lean) / 2;
                case TWIST -> Math.sin(4 * lean);
                case KEEL -> outward * Math.sin(3 * lean);
                case SKEW -> outward * Math.cos(3 * lean);
            };
        }
    }

    /** A harmonic's amplitude. */
    record Term(Harmonic harmonic, ToDoubleFunction<Guess> amplitude) {}

    /** How far from the centre the tangent on one side passes. {@code outward} is -1 on the left and 1 on the right. */
    ToDoubleFunction<Guess> reach(double lean, int outward) {
        double[] weights = terms.stream()
                .mapToDouble(term -> term.harmonic.at(lean, outward))
                .toArray();
        return guess -> {
            double breadth = 1;
            for (int i = 0; i < weights.length; i++) {
                breadth += weights[i] * terms.get(i).amplitude.applyAsDouble(guess);
            }
            return breadth / 2;
        };
    }

    /** The girth divided by pi, which by Cauchy's formula is the mean breadth over all directions. */
    double meanBreadth(Guess guess) {
        return 1
                + terms.stream()
                        .mapToDouble(term -> term.harmonic.mean * term.amplitude.applyAsDouble(guess))
                        .sum();
    }
}
