package io.github.ringsizer.testing.scene;

import java.util.List;

/**
 * A finger or the thumb. A station is a distance along it from the base knuckle.
 *
 * @param joints the base knuckle, the joints after it, and the centre of the tip's rounding
 * @param web the station where it is free on both sides
 */
record Digit(List<Vec3> joints, double width, double knuckleWidth, double tipRadius, double web, boolean curled) {
    double station(int joint) {
        double sum = 0;
        for (int i = 0; i < joint; i++) {
            sum += joints.get(i + 1).minus(joints.get(i)).length();
        }
        return sum;
    }

    double length() {
        return station(joints.size() - 1) + tipRadius;
    }

    /** The station at a share of the free length, from the web. */
    double free(double share) {
        return web + share * (length() - web);
    }

    Vec3 direction() {
        return joints.get(1).minus(joints.get(0)).unit();
    }

    /** The point on the first segment's axis at a station. */
    Vec3 at(double station) {
        return joints.get(0).plus(direction(), station);
    }

    Vec3 zoneCentre() {
        return at(curled ? station(1) : free(0.2));
    }

    /** A point beyond the centre of the tip's rounding, by a share of its radius. */
    Vec3 tip(double share) {
        Vec3 last = joints.get(joints.size() - 1);
        return last.plus(last.minus(joints.get(joints.size() - 2)).unit(), share * tipRadius);
    }

    Digit withWeb(double station) {
        return new Digit(joints, width, knuckleWidth, tipRadius, station, curled);
    }
}
