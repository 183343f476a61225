package io.github.ringsizer.testing.scene;

/** A position or direction in millimetres. The table is the plane z = 0, and z points up. */
record Vec3(double x, double y, double z) {
    static final Vec3 UP = new Vec3(0, 0, 1);

    /** The level direction that lies so many degrees clockwise from +y, seen from above. */
    static Vec3 heading(double degrees) {
        return new Vec3(Math.sin(Math.toRadians(degrees)), Math.cos(Math.toRadians(degrees)), 0);
    }

    Vec3 plus(Vec3 other) {
        return plus(other, 1);
    }

    Vec3 plus(Vec3 direction, double steps) {
        return new Vec3(x + direction.x * steps, y + direction.y * steps, z + direction.z * steps);
    }

    Vec3 minus(Vec3 other) {
        return plus(other, -1);
    }

    Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    Vec3 toward(Vec3 other, double share) {
        return plus(other.minus(this), share);
    }

    Vec3 atHeight(double height) {
        return new Vec3(x, y, height);
    }

    double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    Vec3 unit() {
        return times(1 / length());
    }

    Vec3 turnedAbout(Vec3 axis, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return times(cos).plus(axis.cross(this), sin).plus(axis, axis.dot(this) * (1 - cos));
    }
}
