package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.Lens;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import io.github.ringsizer.internal.solve.hand.FingerSection;
import java.util.function.Function;

/** The scale that a card gives, through the camera's pose. */
record CardScale(Poses poses) implements Scale {

    /** The corner residuals at which {@link #shapeFit} is 1 and 0. */
    private static final double ORDINARY_MISFIT_MM = 0.3;

    private static final double HOPELESS_MISFIT_MM = 2;

    @Override
    public Diameter diameter(Outline silhouette, FingerSection section, FingerHeight height) {
        Function<Camera, EdgeRays> rays = raysTo(silhouette);
        EdgeRays seen = rays.apply(camera());
        double mm = millimetres(silhouette, section, height);
        // A crop leaves the lean uncertain. Leaning either way widens the outline, which first-order errors miss.
        double leanError = poses.errorOf(view -> rays.apply(view).lean()).sigma();
        double lean = Math.hypot(poses.estimate(view -> rays.apply(view).lean()), leanError);
        ErrorBudget errors = poses.errorOf(view -> rays.apply(view).width(section, height))
                .plus(seen.anatomyErrors(section, height, lean))
                .plus(ErrorSource.LENS, leanError * leanError / Math.sqrt(2) * mm);
        return new Diameter(mm, seen.onPlane(), seen.leanDegrees(), errors);
    }

    @Override
    public double millimetres(Outline silhouette, FingerSection section, FingerHeight height) {
        Function<Camera, EdgeRays> rays = raysTo(silhouette);
        return poses.estimate(view -> rays.apply(view).width(section, height));
    }

    /** The scale at the card. */
    double pixelsPerMm() {
        return pixelsPerMmAt(camera().project(new Point(0, 0)));
    }

    /** The scale on the card's plane under a point of the photo; NaN beyond the plane's horizon. */
    double pixelsPerMmAt(Point point) {
        Camera camera = camera();
        Point here = camera.onPlane(point);
        Point right = camera.onPlane(point.plus(new Point(1, 0))).minus(here);
        Point down = camera.onPlane(point.plus(new Point(0, 1))).minus(here);
        return 1 / Math.sqrt(Math.abs(right.cross(down)));
    }

    /** From 0 to 1: how well the corners fit a flat card, whatever the tilt. */
    double shapeFit() {
        return Stats.ramp(poses.likeliest().misfitPx() / pixelsPerMm(), HOPELESS_MISFIT_MM, ORDINARY_MISFIT_MM);
    }

    /** The angle between the camera's axis and straight down. */
    double tiltDegrees() {
        return Math.toDegrees(Math.acos(camera().tiltCosine()));
    }

    /**
     * The camera's angle from straight above a finger, positive to the right of it. The likeliest lens alone would make
     * it jump, even to the other side, whenever another lens takes the lead.
     */
    double leanDegreesAt(Band finger) {
        return -Math.toDegrees(poses.estimate(
                view -> EdgeRays.of(view, finger.centre(), finger.axis().direction(), finger.width())
                        .lean()));
    }

    boolean isFocalLengthAssumed() {
        return poses.chanceThat(Lens::isAssumed) > 0.5;
    }

    private Camera camera() {
        return poses.likeliest().camera();
    }

    private static Function<Camera, EdgeRays> raysTo(Outline silhouette) {
        Point centre = silhouette.centre();
        double widthPx = silhouette.widthPx();
        return view -> EdgeRays.of(view, centre, silhouette.direction(), widthPx);
    }
}
