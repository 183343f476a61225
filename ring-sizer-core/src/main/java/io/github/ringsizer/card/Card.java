package io.github.ringsizer.card;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A card as it appears in a photo: a bank card (ISO/IEC 7810 ID-1), unless the builder was given another size. */
public final class Card {
    /** A bank card's long side in millimetres. */
    public static final double LENGTH_MM = CardShape.ID1_LENGTH_MM;

    /** A bank card's short side in millimetres. */
    public static final double WIDTH_MM = CardShape.ID1_WIDTH_MM;

    /** A card whose sides are shorter than this, in pixels, gives no scale at all. */
    private static final double SHORTEST_SIDE_PX = 8;

    private final List<Point> corners;
    private final double confidence;
    private final double cornerErrorPx;

    private Card(List<Point> corners, double confidence, double cornerErrorPx) {
        this.corners = corners;
        this.confidence = confidence;
        this.cornerErrorPx = cornerErrorPx;
    }

    /**
     * Describes a card.
     *
     * @param corners the four points where the straight sides of its face would meet, in any order; they may lie
     *     outside the frame
     * @param confidence how sure it is that this is a card and these are its sides, from 0 to 1
     * @param cornerErrorPx the standard deviation of each corner coordinate, which goes into the result's interval
     * @return the card
     * @throws IllegalArgumentException if the corners make no convex quadrilateral, or a number is out of range
     */
    public static Card of(List<Point> corners, double confidence, double cornerErrorPx) {
        return new Card(
                ordered(Require.finitePoints("corners", corners, 4)),
                Require.between("confidence", confidence, 0, 1),
                Require.notNegative("cornerErrorPx", cornerErrorPx));
    }

    /** {@return the corners, clockwise on screen; the first two span the upper of the long sides} */
    public List<Point> corners() {
        return corners;
    }

    /** {@return how sure it is that this is a card and these are its sides, from 0 to 1} */
    public double confidence() {
        return confidence;
    }

    /** {@return the standard deviation of each corner coordinate, in pixels} */
    public double cornerErrorPx() {
        return cornerErrorPx;
    }

    @Override
    public String toString() {
        return "Card" + corners;
    }

    private static List<Point> ordered(List<Point> corners) {
        Point centre = Line.centroid(corners);
        List<Point> ring = new ArrayList<>(corners);
        ring.sort(Comparator.comparingDouble(p -> Math.atan2(p.y() - centre.y(), p.x() - centre.x())));
        for (int i = 0; i < 4; i++) {
            double height = Line.through(ring.get(i), ring.get((i + 1) % 4)).across(ring.get((i + 2) % 4));
            if (!(height >= SHORTEST_SIDE_PX && Double.isFinite(height))) {
                throw new IllegalArgumentException("corners must make a convex quadrilateral, but are " + corners);
            }
        }
        if (side(ring, 0) + side(ring, 2) < side(ring, 1) + side(ring, 3)) {
            Collections.rotate(ring, 1);
        }
        if (ring.get(0).y() + ring.get(1).y() > ring.get(2).y() + ring.get(3).y()) {
            Collections.rotate(ring, 2);
        }
        return List.copyOf(ring);
    }

    private static double side(List<Point> ring, int index) {
        return ring.get(index).distanceTo(ring.get((index + 1) % 4));
    }
}
