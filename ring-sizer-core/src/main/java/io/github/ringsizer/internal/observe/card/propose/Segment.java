package io.github.ringsizer.internal.observe.card.propose;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import java.util.Optional;

/** A straight run of edges: its middle, its unit direction and half its length, in samples of the edge map. */
record Segment(double x, double y, double dx, double dy, double half) {
    Line line() {
        return new Line(new Point(x, y), new Point(dx, dy));
    }

    /** The part between two distances from the middle. */
    Segment part(double from, double to) {
        double middle = (from + to) / 2;
        return new Segment(x + middle * dx, y + middle * dy, dx, dy, (to - from) / 2);
    }

    /**
     * Joins this with a segment that continues it. Empty unless they are collinear within {@code reach}, and the gap
     * is at most {@code longestGap} and twice the length of either.
     */
    Optional<Segment> joinedWith(Segment other, double reach, double longestGap) {
        double along = (other.x - x) * dx + (other.y - y) * dy;
        double gap = Math.abs(along) - half - other.half;
        if (gap < -reach || gap > Math.min(longestGap, 4 * Math.min(half, other.half))) {
            return Optional.empty();
        }
        double way = Math.signum(along);
        double otherWay = way * Math.signum(dx * other.dx + dy * other.dy);
        Point start = line().at(-way * half);
        Point end = other.line().at(otherWay * other.half);
        Line joined = Line.through(start, end);
        if (Math.abs(joined.across(line().at(way * half))) > reach
                || Math.abs(joined.across(other.line().at(-otherWay * other.half))) > reach) {
            return Optional.empty();
        }
        Point middle = start.toward(end, 0.5);
        Point direction = joined.direction();
        return Optional.of(
                new Segment(middle.x(), middle.y(), direction.x(), direction.y(), start.distanceTo(end) / 2));
    }

    /** The intersection over union of this segment and the interval between two points on its line. */
    double spanning(Point from, Point to) {
        double start = (from.x() - x) * dx + (from.y() - y) * dy;
        double end = (to.x() - x) * dx + (to.y() - y) * dy;
        double shared = Math.min(half, Math.max(start, end)) - Math.max(-half, Math.min(start, end));
        return Math.max(0, shared) / (2 * half + Math.abs(end - start) - shared);
    }
}
