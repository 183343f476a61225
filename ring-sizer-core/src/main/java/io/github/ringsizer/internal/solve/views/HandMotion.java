package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;

/** How far the hand may have shifted and turned against the card in each view. Lengths are in millimetres. */
final class HandMotion {
    /** Flesh, a lens's distortion and a card's bow shift a still hand by about this much, as a standard deviation. */
    static final double TREMBLE_MM = 0.3;

    /** A hand that was moved, but not laid down anew. */
    static final double MOVED_MM = 4;

    /** A turn counts by how far it moves a point this far from the fingers' middle. */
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

    /** How far a point of the hand has moved in a view. Turns are small enough to be linear. */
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

    /** The movements that could show: all but those that every view shares. */
    int degreesOfFreedom() {
        return WAYS_TO_MOVE * (views - 1);
    }
}
