package io.github.ringsizer.internal.observation;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import java.util.List;
import java.util.Optional;

/** One cut across the finger, from edge to edge, in the photo's pixels. */
public record Section(Point left, Point right) {
    public double width() {
        return left.distanceTo(right);
    }

    public Point middle() {
        return left.toward(right, 0.5);
    }

    /** The farthest pair of points where a contour crosses the perpendicular at {@code along} on the axis. */
    public static Optional<Section> through(List<Point> contour, Line axis, double along) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double before = axis.along(contour.get(0)) - along;
        for (int i = 1; i < contour.size(); i++) {
            double after = axis.along(contour.get(i)) - along;
            if ((before < 0) != (after < 0)) {
                double across = axis.across(contour.get(i - 1).toward(contour.get(i), before / (before - after)));
                least = Math.min(least, across);
                most = Math.max(most, across);
            }
            before = after;
        }
        return least < most ? Optional.of(new Section(axis.at(along, least), axis.at(along, most))) : Optional.empty();
    }
}
