package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;

/** The hand's translation and rotation relative to the card in each view. Lengths are in millimetres. */
final class HandMotion {
    /** Flesh, a lens's distortion and a card's bow shift a still hand by about this much, as a standard deviation. */
    static final double TREMBLE_MM = 0.3;

    /** The standard deviation for a hand that shifted without being laid down again. */
    static final double MOVED_MM = 4;

    /** A rotation is parameterised by how far it moves a point at this distance from the fingers' centroid. */
    private static final double LEVER_MM = 60;

    private static final int WAYS_TO_MOVE = 3;

    private final int first;
    private final int views;
    private final Point middle;

    HandMotion(Unknowns unknowns, int views, Point middle) {
        this.views = views;
        this.middle = middle;
        first = unknowns.add(new double[WAYS_TO_MOVE * views]);
    }

    /** A hand point's displacement in a view, by the small-angle approximation. */
    Point shift(Guess guess, int view, Point point) {
        int at = first + WAYS_TO_MOVE * view;
        return new Point(guess.of(at), guess.of(at + 1))
                .plus(point.minus(middle).turnedClockwise().times(guess.of(at + 2) / LEVER_MM));
    }

    List<Equation> within(double millimetres) {
        return IntStream.range(first, first + WAYS_TO_MOVE * views)
                .mapToObj(unknown -> Equation.prior(unknown, 0, millimetres))
                .toList();
    }

    /** Only motion relative to the other views is observable. */
    int degreesOfFreedom() {
        return WAYS_TO_MOVE * (views - 1);
    }
}
