package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import java.util.List;

/**
 * Four corners, clockwise on screen, taken as the view of a card. Side {@code i} runs from corner {@code i} to the
 * next; sides 0 and 2 are the card's long ones. Indices wrap around.
 */
public record Quad(CardShape shape, List<Point> corners) {
    /** Narrower than this, a quadrilateral has no inside to sample. */
    public static final double NARROWEST_PX = 16;

    /** Half of the 3% by which a holder's ratio of length to width differs from its card's. */
    private static final double SAME_SHAPE = 0.015;

    /** A margin around a panel or a card is wider than a card's wall and shadow. */
    private static final double MIN_MARGIN_MM = 1.2;

    public static Quad of(CardShape shape, Point a, Point b, Point c, Point d) {
        return new Quad(shape, List.of(a, b, c, d));
    }

    public static Quad between(CardShape shape, Line first, Line second, Line third, Line fourth) {
        return of(
                shape,
                fourth.intersection(first),
                first.intersection(second),
                second.intersection(third),
                third.intersection(fourth));
    }

    public double sideMm(int side) {
        return (side & 1) == 0 ? shape.lengthMm() : shape.widthMm();
    }

    public Point corner(int index) {
        return corners.get(index & 3);
    }

    public Line side(int index) {
        return Line.through(corner(index), corner(index + 1));
    }

    public double sideLength(int index) {
        return corner(index).distanceTo(corner(index + 1));
    }

    /** The mean of the long sides. */
    public double length() {
        return (sideLength(0) + sideLength(2)) / 2;
    }

    /** The same corners with long and short sides exchanged. */
    public Quad turned() {
        return of(shape, corner(1), corner(2), corner(3), corner(0));
    }

    /** Whether two nested outlines have the same ratio of length to width. */
    public boolean hasShapeOf(Quad other) {
        return Math.abs(length() / turned().length() * other.turned().length() / other.length() - 1) < SAME_SHAPE;
    }

    /** Whether a margin lies all around another outline. */
    public boolean encloses(Quad inner) {
        return inner.corners.stream().allMatch(corner -> clearance(corner) > MIN_MARGIN_MM * meanPixelsPerMm());
    }

    /** The same, scaled about its centre. */
    public Quad scaled(double factor) {
        return new Quad(
                shape,
                corners.stream().map(corner -> centre().toward(corner, factor)).toList());
    }

    /** The same with one side moved onto another line. */
    public Quad withSide(int index, Line line) {
        Line[] sides = {side(0), side(1), side(2), side(3)};
        sides[index] = line;
        return between(shape, sides[0], sides[1], sides[2], sides[3]);
    }

    /** Whether it is convex and clockwise, with each corner at least {@code least} from the sides opposite. */
    public boolean isWiderThan(double least) {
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
    public double clearance(Point point) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 4; i++) {
            least = Math.min(least, side(i).across(point));
        }
        return least;
    }

    public Point centre() {
        return corner(0).toward(corner(2), depth(2));
    }

    /**
     * A corner's depth divided by the sum of its and the opposite corner's depths. It follows from where the
     * diagonals cross, since on the card they bisect each other.
     */
    double depth(int index) {
        Point otherDiagonal = corner(index + 3).minus(corner(index + 1));
        return corner(index + 1).minus(corner(index + 2)).cross(otherDiagonal)
                / corner(index).minus(corner(index + 2)).cross(otherDiagonal);
    }

    /** Where a point of the card appears, given in millimetres along a side from its start and inward from it. */
    public Point at(int side, double alongMm, double inwardMm) {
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
    public double pixelsPerMmAcross(int side) {
        return side(side).across(at(side, sideMm(side) / 2, 1));
    }

    /** The largest distance between corresponding corners, allowing for a 180-degree rotation. */
    public double distanceTo(Quad other) {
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

    /** The scale on the card's plane under a point of the photo, whatever the lens; NaN beyond the plane's horizon. */
    public double pixelsPerMmAt(Point point) {
        Point along = corner(1).minus(corner(0));
        Point across = corner(3).minus(corner(0));
        Point offset = point.minus(corner(0));
        double area = along.cross(across);
        // Inverse depth is linear in image coordinates, and a patch's image area grows with its cube.
        double first = 1 / depth(0);
        double nearness = first
                + (offset.cross(across) * (1 / depth(1) - first) + along.cross(offset) * (1 / depth(3) - first)) / area;
        return Math.sqrt(
                area * depth(0) * depth(1) * depth(3) * Math.pow(nearness, 3) / (shape.lengthMm() * shape.widthMm()));
    }

    public double meanPixelsPerMm() {
        double area = corner(2).minus(corner(0)).cross(corner(3).minus(corner(1))) / 2;
        return Math.sqrt(area / (shape.lengthMm() * shape.widthMm()));
    }
}
