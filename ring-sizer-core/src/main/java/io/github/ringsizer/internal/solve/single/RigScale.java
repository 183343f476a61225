package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import io.github.ringsizer.internal.solve.hand.FingerSection;

/** A camera that looks straight down from a known distance, with a known scale on the table. */
record RigScale(Camera camera) implements Scale {
    static RigScale of(Point centre, double pixelsPerMm, double distanceMm) {
        // A camera's height is measured from the card's face, so the thickness is subtracted even with no card.
        return new RigScale(new Camera(
                new double[] {
                    0,
                    0,
                    0,
                    0,
                    0,
                    Math.log(distanceMm - CardShape.THICKNESS_MM),
                    Math.log(pixelsPerMm * distanceMm),
                    centre.x(),
                    centre.y(),
                    0,
                    0
                },
                1));
    }

    @Override
    public Diameter diameter(Outline silhouette, FingerSection section, FingerHeight height) {
        EdgeRays rays = rays(silhouette);
        return new Diameter(
                rays.width(section, height),
                rays.onPlane(),
                rays.leanDegrees(),
                rays.anatomyErrors(section, height, rays.lean()));
    }

    @Override
    public double millimetres(Outline silhouette, FingerSection section, FingerHeight height) {
        return rays(silhouette).width(section, height);
    }

    private EdgeRays rays(Outline silhouette) {
        return EdgeRays.of(camera, silhouette.centre(), silhouette.direction(), silhouette.widthPx());
    }
}
