package io.github.ringsizer.internal.solve;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.CardPose;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Lens;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Silhouette;
import io.github.ringsizer.internal.solution.Uncertainty;
import java.util.function.Function;

/** The scale that a card gives, through the camera's pose. */
final class CardScale implements Scale {

    /** Worn cards differ in size, and lenses distort, by about this share. */
    private static final double SIZE_ERROR = 0.002;

    /** A finger is taken as round, but its depth may differ from its width by this share, which shows from aside. */
    private static final double ROUNDNESS_ERROR = 0.07;

    /** Corners that miss a flat card by under the first figure are ordinary; by the second, it is no such card. */
    private static final double ORDINARY_MISFIT_MM = 0.3;

    private static final double HOPELESS_MISFIT_MM = 2;

    private final CardPose fit;
    private final Camera camera;
    private final FingerHeight height;

    CardScale(Card card, Lens lens, FingerHeight height) {
        this.fit = CardPose.of(card.corners(), card.cornerErrorPx(), lens);
        this.camera = fit.camera();
        this.height = height;
    }

    @Override
    public double millimetres(Silhouette silhouette) {
        return CrossSection.of(camera, silhouette.centre(), silhouette.direction(), silhouette.widthPx())
                .diameter(height.widths(), height.millimetres());
    }

    @Override
    public Diameter diameter(Silhouette silhouette) {
        Point centre = silhouette.centre();
        double widthPx = silhouette.widthPx();
        Function<Camera, CrossSection> section = view -> CrossSection.of(view, centre, silhouette.direction(), widthPx);
        CrossSection seen = section.apply(camera);
        double mm = seen.diameter(height.widths(), height.millimetres());
        double raised = seen.diameter(height.widths() + height.errorWidths(), height.millimetres());
        double aside = Math.pow(Math.sin(seen.bearing()), 2);
        CardPose.Errors pose =
                fit.errorsOf(view -> section.apply(view).diameter(height.widths(), height.millimetres()));
        Uncertainty error = new Uncertainty(
                pose.fromCorners(),
                Stats.inQuadrature(pose.fromLens(), mm - raised, SIZE_ERROR * mm, ROUNDNESS_ERROR * aside * mm));
        return new Diameter(mm, Math.abs(seen.right() - seen.left()), error);
    }

    @Override
    public double pixelsPerMm() {
        return pixelsPerMmAt(camera.project(new Point(0, 0)));
    }

    @Override
    public double pixelsPerMmAt(Point point) {
        Point here = camera.onPlane(point);
        Point right = camera.onPlane(point.plus(new Point(1, 0))).minus(here);
        Point down = camera.onPlane(point.plus(new Point(0, 1))).minus(here);
        return 1 / Math.sqrt(Math.abs(right.cross(down)));
    }

    @Override
    public double shapeFit() {
        return Stats.ramp(fit.misfitPx() / pixelsPerMm(), HOPELESS_MISFIT_MM, ORDINARY_MISFIT_MM);
    }

    @Override
    public double tiltDegrees() {
        return Math.toDegrees(Math.acos(camera.tiltCosine()));
    }

    /**
     * The view along the finger: the camera at a height, and the two edge rays meeting the card's plane at offsets from
     * the point below it. The finger is the circle that touches both rays.
     */
    private record CrossSection(double cameraHeight, double left, double right) {
        static CrossSection of(Camera camera, Point centre, Point direction, double widthPx) {
            Point half = direction.turnedClockwise().times(widthPx / 2);
            Line below = new Line(
                    camera.foot(),
                    camera.onPlane(centre.plus(direction))
                            .minus(camera.onPlane(centre))
                            .unit());
            return new CrossSection(
                    camera.height(),
                    below.across(camera.onPlane(centre.minus(half))),
                    below.across(camera.onPlane(centre.plus(half))));
        }

        /** The angle from straight down to the finger's centre. */
        double bearing() {
            return (Math.atan2(right, cameraHeight) + Math.atan2(left, cameraHeight)) / 2;
        }

        /** The diameter of the circle whose centre is this many of its diameters and millimetres above the table. */
        double diameter(double widths, double millimetres) {
            double perDistance = 2 * Math.abs(Math.sin(Math.atan2(right, cameraHeight) - bearing()));
            double drop = cameraHeight + CardShape.THICKNESS_MM - millimetres;
            return perDistance * drop / (Math.cos(bearing()) + widths * perDistance);
        }
    }
}
