package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.CardPose;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.observation.RingSighting;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.solve.single.PhotoSolver;
import java.util.List;

/**
 * One photo that shows the card and a loose ring.
 *
 * @param photo its position among all the photos
 */
record RingView(int photo, PhotoSolver.Solved solved, RingSighting ring, CardPose pose) {
    /** The waist from above in the card's frame, if each place is as high as it looks. */
    List<Point> waist(Camera camera) {
        return ring.waist().stream()
                .map(place -> camera.atHeight(place.pixel(), place.heightMm()))
                .toList();
    }

    Point centre() {
        return Line.centroid(waist(pose.camera()));
    }

    double roughDiameterMm(Camera camera) {
        List<Point> waist = waist(camera);
        return 2
                * waist.stream()
                        .mapToDouble(Line.centroid(waist)::distanceTo)
                        .average()
                        .orElseThrow();
    }

    ScaleSolution scale() {
        return solved.solution().scale().orElseThrow();
    }

    /** Resolves the card's 180-degree ambiguity, so that the ring lies on the same side as in {@code other}. */
    RingView matchedTo(RingView other) {
        return centre().dot(other.centre()) >= 0 ? this : new RingView(photo, solved, ring, pose.halfTurned());
    }
}
