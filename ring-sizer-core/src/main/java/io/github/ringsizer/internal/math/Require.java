package io.github.ringsizer.internal.math;

import io.github.ringsizer.geometry.Point;
import java.util.List;

/** Argument checks whose messages name the value. */
public final class Require {
    private Require() {}

    public static double between(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ", but is " + value);
        }
        return value;
    }

    public static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be a positive number, but is " + value);
        }
        return value;
    }

    public static double notNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be zero or a positive number, but is " + value);
        }
        return value;
    }

    /** An unmodifiable copy of exactly {@code count} finite points. */
    public static List<Point> finitePoints(String name, List<Point> points, int count) {
        List<Point> copy = List.copyOf(points);
        if (copy.size() != count || !copy.stream().allMatch(Point::isFinite)) {
            throw new IllegalArgumentException(name + " must be " + count + " finite points, but are " + copy);
        }
        return copy;
    }
}
