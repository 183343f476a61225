package io.github.ringsizer.internal.observe.ring;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import java.util.List;

/** A circle on the card's plane, in millimetres. */
record Circle(Point centre, double radius) {
    static Circle through(List<Point> evenlySpread) {
        Point centre = Line.centroid(evenlySpread);
        return new Circle(
                centre,
                evenlySpread.stream().mapToDouble(centre::distanceTo).average().orElseThrow());
    }

    boolean contains(Point point) {
        return centre.distanceTo(point) < radius;
    }
}
