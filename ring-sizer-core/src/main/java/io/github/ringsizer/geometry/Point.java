package io.github.ringsizer.geometry;

/**
 * A position or a direction in pixels: x to the right, y down, pixel centres at whole numbers.
 *
 * @param x the horizontal coordinate
 * @param y the vertical coordinate
 */
public record Point(double x, double y) {
    /**
     * {@return the sum of this and {@code other}}
     *
     * @param other the other point or vector
     */
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    /**
     * {@return the vector from {@code other} to this}
     *
     * @param other the other point or vector
     */
    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    /**
     * {@return this vector scaled by {@code factor}}
     *
     * @param factor what to multiply by
     */
    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /**
     * {@return the dot product with {@code other}}
     *
     * @param other the other point or vector
     */
    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /**
     * {@return the cross product with {@code other}, positive when that lies clockwise on screen}
     *
     * @param other the other point or vector
     */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    /** {@return this vector's length} */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /**
     * {@return the distance to {@code other}}
     *
     * @param other the other point or vector
     */
    public double distanceTo(Point other) {
        return minus(other).length();
    }

    /** {@return this direction with length 1; not finite for the zero vector} */
    public Point unit() {
        return times(1 / length());
    }

    /** {@return this vector turned a quarter turn clockwise on screen, so that up becomes right} */
    public Point turnedClockwise() {
        return new Point(-y, x);
    }

    /**
     * {@return the point that lies {@code share} of the way from this to {@code other}}
     *
     * @param other the other point or vector
     * @param share 0 for this point, 1 for the other
     */
    public Point toward(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    /** {@return whether neither coordinate is NaN or infinite} */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
