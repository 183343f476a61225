package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Priors on the heights along a resting hand, whose fingers rise together. Lengths are in millimetres. */
final class Posture {

    /** The height of a resting fingertip's centre, in zone widths. */
    private static final double TIP_HEIGHT_WIDTHS = 0.45;

    /** An arched finger slopes down to its tip, so the tip station rises by only this fraction of the arch. */
    private static final double TIP_RISE_PER_ARCH = 0.22;

    /** The standard deviation of a height offset that all the tips share. */
    private static final double TIPS_ERROR = 1.5;

    /** The standard deviation of one station's height, given the rest of the hand. */
    private static final double FINGER_ERROR = 2.5;

    private final int arch;
    private final int tips;

    /** A station's expected height above the card's face, and its prior. */
    record Height(double expected, IntFunction<Equation> forUnknown) {}

    Posture(Unknowns unknowns) {
        arch = unknowns.add(0);
        tips = unknowns.add(0);
    }

    List<Equation> priors() {
        return List.of(Equation.prior(arch, 0, FingerHeight.ARCH_ERROR_MM), Equation.prior(tips, 0, TIPS_ERROR));
    }

    /** The caller's height, as a prior on the mean of the zones. Views that plainly show another outweigh it. */
    static Equation stated(FingerHeight height, List<Station> zones) {
        ToDoubleFunction<Guess> residual = guess -> Stats.mean(zones.stream()
                .mapToDouble(zone -> {
                    double width = guess.of(zone.width());
                    return (guess.of(zone.height()) - height.aboveCard(width)) / (height.errorWidths() * width);
                })
                .toArray());
        return new Equation(residual, true);
    }

    Height atZone(Finger finger, double width) {
        double expected = FingerHeight.usual(finger).aboveCard(width) + FingerHeight.USUAL_ARCH_MM;
        return new Height(expected, unknown -> near(unknown, guess -> expected + guess.of(arch)));
    }

    Height atKnuckle(Height zone, Station zoneStation) {
        return new Height(zone.expected, unknown -> near(unknown, guess -> guess.of(zoneStation.height())));
    }

    Height atTip(double width) {
        double expected = TIP_HEIGHT_WIDTHS * width - CardShape.THICKNESS_MM;
        return new Height(
                expected,
                unknown -> near(
                        unknown,
                        guess -> expected
                                + guess.of(tips)
                                + TIP_RISE_PER_ARCH * (FingerHeight.USUAL_ARCH_MM + guess.of(arch))));
    }

    /** A possible outlier, since one finger may well be lifted. */
    private static Equation near(int unknown, ToDoubleFunction<Guess> suggested) {
        return new Equation(guess -> (guess.of(unknown) - suggested.applyAsDouble(guess)) / FINGER_ERROR, true);
    }
}
