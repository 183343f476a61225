package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import io.github.ringsizer.internal.solve.hand.FingerSection;
import io.github.ringsizer.internal.solve.hand.GrazingRay;

/** The two rays of one photo that graze a stretch of finger. Lengths are in millimetres. */
record EdgeRays(GrazingRay left, GrazingRay right) {
    static EdgeRays of(Camera camera, Point centre, Point direction, double widthPx) {
        Point half = direction.turnedClockwise().times(widthPx / 2);
        Line axis = Line.through(camera.onPlane(centre), camera.onPlane(centre.plus(direction)));
        return new EdgeRays(
                GrazingRay.of(camera, axis, centre.minus(half)), GrazingRay.of(camera, axis, centre.plus(half)));
    }

    /** The angle from straight down to the finger's centre, in radians. */
    double lean() {
        return (left.lean() + right.lean()) / 2;
    }

    /** The width of the section tangent to both rays. The rays converge upward, and the height grows with width. */
    double width(FingerSection section, FingerHeight height) {
        double fixedHeight = height.aboveCard(0);
        double gap = Math.abs(right.asideAt(fixedHeight) - left.asideAt(fixedHeight));
        return gap
                / (left.clearance(section)
                        + right.clearance(section)
                        + height.widths() * onPlane() / left.cameraHeight());
    }

    /** What not knowing the finger's height and shape adds to that width's error. */
    ErrorBudget anatomyErrors(FingerSection section, FingerHeight height, double lean) {
        double mm = width(section, height);
        return ErrorBudget.of(ErrorSource.FINGER_HEIGHT, mm - width(section, height.raisedByItsError()))
                .plus(ErrorSource.FINGER_SECTION, section.breadthError(lean) * mm);
    }

    double onPlane() {
        return Math.abs(right.onPlane() - left.onPlane());
    }

    double leanDegrees() {
        return Math.toDegrees(Math.abs(lean()));
    }
}
