package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.math.Line;

/**
 * The view along a finger: the camera at a height, and the two rays that graze the finger meeting the card's plane at
 * offsets from the point below it. Lengths are in millimetres.
 */
record EdgeRays(double cameraHeight, double left, double right) {
    static EdgeRays of(Camera camera, Point centre, Point direction, double widthPx) {
        Point half = direction.turnedClockwise().times(widthPx / 2);
        Line below = new Line(
                camera.foot(),
                camera.onPlane(centre.plus(direction))
                        .minus(camera.onPlane(centre))
                        .unit());
        return new EdgeRays(
                camera.height(),
                below.across(camera.onPlane(centre.minus(half))),
                below.across(camera.onPlane(centre.plus(half))));
    }

    /** The angle from straight down to the finger's centre. */
    double lean() {
        return (Math.atan2(right, cameraHeight) + Math.atan2(left, cameraHeight)) / 2;
    }

    /** The width, from above, of the section that touches both rays at this height. */
    double width(FingerSection section, FingerHeight height) {
        double perDistance = 2 * Math.abs(Math.sin(Math.atan2(right, cameraHeight) - lean())) / section.breadth(lean());
        double drop = cameraHeight + CardShape.THICKNESS_MM - height.millimetres();
        return perDistance * drop / (Math.cos(lean()) + height.widths() * perDistance);
    }

    /** The standard deviation of that width which comes from not knowing the finger's height and shape. */
    double anatomyError(FingerSection section, FingerHeight height, double lean) {
        double mm = width(section, height);
        return Math.hypot(mm - width(section, height.raisedByItsError()), section.breadthError(lean) * mm);
    }

    double onPlane() {
        return Math.abs(right - left);
    }

    double leanDegrees() {
        return Math.toDegrees(Math.abs(lean()));
    }
}
