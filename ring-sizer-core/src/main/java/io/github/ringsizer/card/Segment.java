package io.github.ringsizer.card;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;

/** A straight run of edges: its middle, its unit direction and half its length, in samples of the edge map. */
record Segment(double x, double y, double dx, double dy, double half) {
    Line line() {
        return new Line(new Point(x, y), new Point(dx, dy));
    }

    /** How well this spans the stretch between two points on its line: 1 at best, less if short or running past. */
    double spanning(Point from, Point to) {
        double start = (from.x() - x) * dx + (from.y() - y) * dy;
        double end = (to.x() - x) * dx + (to.y() - y) * dy;
        double shared = Math.min(half, Math.max(start, end)) - Math.max(-half, Math.min(start, end));
        return Math.max(0, shared) / (2 * half + Math.abs(end - start) - shared);
    }
}
