package io.github.ringsizer.internal.math;

import io.github.ringsizer.geometry.Point;
import java.util.List;

/** A straight line through {@code point} along the unit vector {@code direction}. */
public record Line(Point point, Point direction) {
    public static Line through(Point from, Point to) {
        return new Line(from, to.minus(from).unit());
    }

    /** The principal axis of the points, which minimises the squared distances across it. */
    public static Line fit(List<Point> points) {
        Point centre = centroid(points);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (Point point : points) {
            Point offset = point.minus(centre);
            xx += offset.x() * offset.x();
            xy += offset.x() * offset.y();
            yy += offset.y() * offset.y();
        }
        double angle = 0.5 * Math.atan2(2 * xy, xx - yy);
        return new Line(centre, new Point(Math.cos(angle), Math.sin(angle)));
    }

    public static Point centroid(List<Point> points) {
        return points.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / points.size());
    }

    /** This line, reversed if need be to run the way of {@code heading}. */
    public Line facing(Point heading) {
        return direction.dot(heading) >= 0 ? this : new Line(point, direction.times(-1));
    }

    public Point at(double distance) {
        return point.plus(direction.times(distance));
    }

    /** The point this far along the line and this far to its right. */
    public Point at(double along, double across) {
        return at(along).plus(direction.turnedClockwise().times(across));
    }

    /** How far along the line {@code other} projects. */
    public double along(Point other) {
        return other.minus(point).dot(direction);
    }

    /** The signed distance of {@code other}: positive to the right when looking along the line on screen. */
    public double across(Point other) {
        return direction.cross(other.minus(point));
    }

    /** Where the lines meet; not finite if they are parallel. */
    public Point intersection(Line other) {
        return at(other.point.minus(point).cross(other.direction) / direction.cross(other.direction));
    }
}
