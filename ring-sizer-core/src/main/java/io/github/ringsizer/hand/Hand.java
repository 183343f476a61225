package io.github.ringsizer.hand;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Require;
import java.util.List;

/** A hand's 21 landmarks in MediaPipe's order: the wrist, then four each from the thumb to the little finger. */
public final class Hand {
    private static final int LANDMARKS = 21;
    private static final List<Integer> PALM = List.of(0, 5, 9, 13, 17);

    private final List<Point> landmarks;
    private final double confidence;

    private Hand(List<Point> landmarks, double confidence) {
        this.landmarks = landmarks;
        this.confidence = confidence;
    }

    /**
     * Describes a hand.
     *
     * @param landmarks the 21 landmarks in the upright photo's pixels; they may lie outside the frame. Any but the
     *     wrist and the four fingers' base knuckles may be NaN, for unknown
     * @param confidence how sure it is that this is a hand, from 0 to 1. Below 0.7 the result gets a warning and a wider
     *     interval, and from about 0.4 down its confidence is low
     * @return the hand
     * @throws IllegalArgumentException if there are not 21 points, the wrist or a base knuckle is not finite, or the
     *     confidence is out of range
     */
    public static Hand of(List<Point> landmarks, double confidence) {
        List<Point> copy = List.copyOf(landmarks);
        if (copy.size() != LANDMARKS) {
            throw new IllegalArgumentException("A hand has 21 landmarks, not " + copy.size());
        }
        Require.finitePoints(
                "the wrist and base knuckles", PALM.stream().map(copy::get).toList(), PALM.size());
        return new Hand(copy, Require.between("confidence", confidence, 0, 1));
    }

    /** {@return all 21 landmarks} */
    public List<Point> landmarks() {
        return landmarks;
    }

    /**
     * Gives one finger's landmarks.
     *
     * @param finger any but {@link Finger#AUTO}
     * @return the base knuckle (MCP), the middle knuckle (PIP), the last joint (DIP) and the tip
     */
    public List<Point> landmarks(Finger finger) {
        int first = switch (finger) {
            case INDEX -> 5;
            case MIDDLE -> 9;
            case RING -> 13;
            case PINKY -> 17;
            case AUTO -> throw new IllegalArgumentException("AUTO is not one finger");
        };
        return landmarks.subList(first, first + 4);
    }

    /** {@return how sure it is that this is a hand, from 0 to 1} */
    public double confidence() {
        return confidence;
    }

    @Override
    public String toString() {
        return "Hand" + landmarks;
    }
}
