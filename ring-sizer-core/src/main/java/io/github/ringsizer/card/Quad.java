package io.github.ringsizer.card;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import java.util.List;

/**
 * Four corners, clockwise on screen, taken as the view of a card. Side {@code i} runs from corner {@code i} to the
 * next; sides 0 and 2 are the card's long ones. Indices wrap around.
 */
record Quad(List<Point> corners) {
    /** Narrower than this, a quadrilateral has no inside to sample. */
    static final double NARROWEST_PX = 16;

    static Quad of(Point a, Point b, Point c, Point d) {
        return new Quad(List.of(a, b, c, d));
    }

    static Quad between(Line first, Line second, Line third, Line fourth) {
        return of(
                fourth.intersection(first),
                first.intersection(second),
                second.intersection(third),
                third.intersection(fourth));
    }

    static double sideMm(int side) {
        return (side & 1) == 0 ? Card.LENGTH_MM : Card.WIDTH_MM;
    }

    Point corner(int index) {
        return corners.get(index & 3);
    }

    Line side(int index) {
        return Line.through(corner(index), corner(index + 1));
    }

    double sideLength(int index) {
        return corner(index).distanceTo(corner(index + 1));
    }

    /** The mean of the long sides. */
    double length() {
        return (sideLength(0) + sideLength(2)) / 2;
    }

    /** The same corners with long and short sides exchanged. */
    Quad turned() {
        return of(corner(1), corner(2), corner(3), corner(0));
    }

    /** The same with one side moved onto another line. */
    Quad withSide(int index, Line line) {
        Line[] sides = {side(0), side(1), side(2), side(3)};
        sides[index] = line;
        return between(sides[0], sides[1], sides[2], sides[3]);
    }

    /** Whether it is convex and clockwise, with each corner at least {@code least} from the sides opposite. */
    boolean isWiderThan(double least) {
        for (int i = 0; i < 4; i++) {
            Line side = side(i);
            double height = Math.min(side.across(corner(i + 2)), side.across(corner(i + 3)));
            if (!(height >= least && Double.isFinite(height))) {
                return false;
            }
        }
        return true;
    }

    /** How far inside the nearest side a point lies; negative outside. */
    double clearance(Point point) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 4; i++) {
            least = Math.min(least, side(i).across(point));
        }
        return least;
    }

    Point centre() {
        return corner(0).toward(corner(2), depth(2));
    }

    /**
     * A corner's distance along the camera's axis, as a share of its and the opposite corner's together. It follows
     * from where the diagonals cross, since on the card they halve each other.
     */
    double depth(int index) {
        Point otherDiagonal = corner(index + 3).minus(corner(index + 1));
        return corner(index + 1).minus(corner(index + 2)).cross(otherDiagonal)
                / corner(index).minus(corner(index + 2)).cross(otherDiagonal);
    }

    /** Where a point of the card appears, given in millimetres along a side from its start and inward from it. */
    Point at(int side, double alongMm, double inwardMm) {
        double along = alongMm / sideMm(side);
        double inward = inwardMm / sideMm(side + 1);
        double start = (1 - along - inward) * depth(side);
        double end = along * depth(side + 1);
        double behind = inward * depth(side + 3);
        return corner(side)
                .times(start)
                .plus(corner(side + 1).times(end))
                .plus(corner(side + 3).times(behind))
                .times(1 / (start + end + behind));
    }

    /** The scale across a side, at its middle. */
    double pixelsPerMmAcross(int side) {
        return side(side).across(at(side, sideMm(side) / 2, 1));
    }

    /** How far the corners lie from those of {@code other} at most, whichever long side comes first. */
    double distanceTo(Quad other) {
        double least = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < 4; turn += 2) {
            double most = 0;
            for (int i = 0; i < 4; i++) {
                most = Math.max(most, corner(i).distanceTo(other.corner(i + turn)));
            }
            least = Math.min(least, most);
        }
        return least;
    }
}
