package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import java.util.List;
import java.util.Map;

/** A finger's end, which reveals hand movement along the fingers. It is a hemisphere beyond the last station. */
final class Fingertip {
    /** A nail or a shadow puts the traced end off by about this many millimetres. */
    private static final double END_ERROR_MM = 0.7;

    /** A real end is no hemisphere, which matters for a slanting ray, as through an ultra-wide lens: by this much at 45 degrees. */
    private static final double SLANT_ERROR_MM = 3;

    /** A weak prior, which keeps the end from drifting if all its observations are outliers. */
    private static final double LOOSE_MM = 30;

    private final Station last;
    private final Map<Integer, Point> ends;
    private final int reach;

    /** {@code ends} holds the end's pixel in each view that shows it, and is not empty. */
    Fingertip(Unknowns unknowns, Station last, Map<Integer, Point> ends) {
        this.last = last;
        this.ends = ends;
        reach = unknowns.add(0);
    }

    List<Equation> equations(Guess cameras) {
        return ends.entrySet().stream()
                .map(end -> new Equation(
                        guess -> (last.axis(guess).along(last.onHand(guess, end.getKey(), end.getValue()))
                                        - guess.of(reach))
                                / errorMm(cameras.camera(end.getKey()), end.getValue()),
                        true))
                .toList();
    }

    private static double errorMm(Camera camera, Point pixel) {
        double slope = camera.atHeight(pixel, 1).distanceTo(camera.atHeight(pixel, 0));
        return Math.hypot(END_ERROR_MM, SLANT_ERROR_MM * slope * slope);
    }

    Equation prior() {
        return Equation.prior(reach, 0, LOOSE_MM);
    }
}
