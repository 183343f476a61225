package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.CardPose;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.FingerEdges;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.PhotoSolution;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One photo that shows the card and the hand.
 *
 * @param photo its position among all the photos
 */
record View(int photo, PhotoSolution alone, CardPose pose) {
    /** About where a hand's joints lie above the table, flat or relaxed. */
    private static final double JOINT_HEIGHT_MM = 18;

    boolean isSteep() {
        return alone.scale().orElseThrow().isSteep();
    }

    Optional<FingerSolution> solved(Finger finger) {
        return Optional.ofNullable(alone.fingers().get(finger)).flatMap(Outcome::made);
    }

    FingerEdges edges(Finger finger) {
        return Objects.requireNonNull(alone.observation().fingers().orRefuse().get(finger))
                .edges()
                .orRefuse();
    }

    /** The card shows shake along the fingers too, which their sides do not. */
    boolean isShaken() {
        return alone.observation().card().orElseThrow().blurMm() > CardSighting.NOTICEABLE_BLUR_MM;
    }

    boolean hasDoubtfulCard() {
        return alone.scale().orElseThrow().hasDoubtfulCard();
    }

    /** Resolves the card's 180-degree ambiguity, so that the hand lies on the same side as in {@code other}. */
    View matchedTo(View other) {
        Point hand = Line.centroid(joints());
        return hand.dot(Line.centroid(other.joints())) >= 0 ? this : new View(photo, alone, pose.halfTurned());
    }

    /** The median distance between corresponding joints here and in {@code other}. */
    double jointsApartMm(View other) {
        List<Point> here = joints();
        List<Point> there = other.joints();
        return Stats.median(IntStream.range(0, here.size())
                .mapToDouble(i -> here.get(i).distanceTo(there.get(i)))
                .toArray());
    }

    /** The fingers' joints, seen from above in the card's frame. */
    List<Point> joints() {
        Skeleton hand = alone.observation().hand().orElseThrow();
        Camera camera = pose.camera();
        return Skeleton.FINGERS.stream()
                .flatMap(finger -> hand.joints(finger).stream())
                .map(joint -> camera.atHeight(joint, JOINT_HEIGHT_MM))
                .toList();
    }

    /** The median difference from {@code other}'s widths, in standard deviations; 0 with no finger in common. */
    double widthsApartSigmas(View other) {
        double[] apart = Skeleton.FINGERS.stream()
                .flatMap(finger -> solved(finger)
                        .map(FingerSolution::zone)
                        .flatMap(here -> other.solved(finger)
                                .map(FingerSolution::zone)
                                .map(there -> Math.abs(here.mm() - there.mm())
                                        / Math.hypot(
                                                here.error().sigma(),
                                                there.error().sigma())))
                        .stream())
                .mapToDouble(sigmas -> sigmas)
                .toArray();
        return apart.length == 0 ? 0 : Stats.median(apart);
    }
}
