package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.solve.hand.FingerSection;
import io.github.ringsizer.internal.solve.views.Shape.Harmonic;
import io.github.ringsizer.internal.solve.views.Shape.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Makes one hand's cross-sections, and holds their priors. A width needs only a rough shape. A girth needs a real finger's,
 * since no view shows the breadth from beyond 45 degrees. Amplitudes and their standard deviations are in widths.
 */
final class Shapes {
    /** What a rough shape leaves out, for each sin(lean), and what a detailed one does. */
    private static final double ROUGH_ERROR = 0.015;

    private static final double DETAILED_ERROR = 0.004;

    /** Rounded squares with the girths of eight scanned hands: 1.00, 1.035 and 0.97 times pi times the width. */
    private record Usual(double depth, double squareness) {}

    private static final Usual OUTER = new Usual(-0.025, 0.025);
    private static final Usual INNER = new Usual(0.025, 0.045);
    private static final Usual KNUCKLE = new Usual(-0.09, 0.03);

    /** One hand's fingers are deep or flat together, so those that show tell of one that is hidden. Together they allow for hands 8% flatter or deeper than the scans. */
    private static final double HAND_DEPTH_ERROR = 0.055;

    private static final double OWN_DEPTH_ERROR = 0.025;

    /** The same for squareness, which views hardly tell from depth. It is most of a measured girth's error. */
    private static final double HAND_SQUARENESS_ERROR = 0.015;

    private static final double OWN_SQUARENESS_ERROR = 0.012;

    /** Each of the harmonics that make a section lopsided. */
    private static final double LOPSIDED_ERROR = 0.007;

    final boolean detailed;
    private final Unknowns unknowns;
    private final List<Equation> priors = new ArrayList<>();
    private final ToDoubleFunction<Guess> handDepth;
    private final ToDoubleFunction<Guess> handSquareness;

    Shapes(Unknowns unknowns, boolean detailed) {
        this.unknowns = unknowns;
        this.detailed = detailed;
        handDepth = detailed ? unknown(guess -> 0, HAND_DEPTH_ERROR) : guess -> 0;
        handSquareness = detailed ? unknown(guess -> 0, HAND_SQUARENESS_ERROR) : guess -> 0;
    }

    Shape atZone(Finger finger) {
        return of(FingerSection.of(finger), FingerSection.isInner(finger) ? INNER : OUTER);
    }

    Shape atKnuckle() {
        return of(FingerSection.KNUCKLE, KNUCKLE);
    }

    Shape atTip() {
        return rough(FingerSection.KNUCKLE);
    }

    List<Equation> priors() {
        return priors;
    }

    private Shape of(FingerSection section, Usual usual) {
        if (!detailed) {
            return rough(section);
        }
        return new Shape(
                List.of(
                        new Term(
                                Harmonic.DEPTH,
                                unknown(guess -> usual.depth + handDepth.applyAsDouble(guess), OWN_DEPTH_ERROR)),
                        new Term(
                                Harmonic.SQUARENESS,
                                unknown(
                                        guess -> usual.squareness + handSquareness.applyAsDouble(guess),
                                        OWN_SQUARENESS_ERROR)),
                        new Term(Harmonic.ROLL, unknown(guess -> 0, FingerSection.KNUCKLE.rollError())),
                        new Term(Harmonic.TWIST, unknown(guess -> 0, LOPSIDED_ERROR)),
                        new Term(Harmonic.KEEL, unknown(guess -> 0, LOPSIDED_ERROR)),
                        new Term(Harmonic.SKEW, unknown(guess -> 0, LOPSIDED_ERROR))),
                lean -> DETAILED_ERROR);
    }

    private Shape rough(FingerSection section) {
        return new Shape(
                List.of(
                        new Term(Harmonic.DEPTH, unknown(guess -> section.depth(), section.depthError())),
                        new Term(Harmonic.SQUARENESS, guess -> section.squareness()),
                        new Term(Harmonic.ROLL, unknown(guess -> 0, section.rollError()))),
                lean -> ROUGH_ERROR * Math.sin(lean));
    }

    /** A new unknown, with a normal prior. */
    private ToDoubleFunction<Guess> unknown(ToDoubleFunction<Guess> expected, double error) {
        int departure = unknowns.add(0);
        priors.add(Equation.prior(departure, 0, error));
        return guess -> expected.applyAsDouble(guess) + guess.of(departure);
    }
}
