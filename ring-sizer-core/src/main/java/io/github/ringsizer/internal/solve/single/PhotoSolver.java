package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.camera.CameraTags;
import io.github.ringsizer.internal.camera.CardPose;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.Observation;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Estimates one photo's camera pose, and turns its edges into widths.
 *
 * @param knownPixelsPerMm the caller's scale, which replaces the card
 * @param cameraDistanceMm the camera's height above the table, for a known scale
 * @param focalLength35mm the caller's focal length, which overrides the file's
 * @param height the caller's finger height, which overrides each finger's default
 */
public record PhotoSolver(
        CardShape cardShape,
        OptionalDouble knownPixelsPerMm,
        OptionalDouble cameraDistanceMm,
        OptionalDouble focalLength35mm,
        Optional<FingerHeight> height) {
    /** Two true cards on one table agree on the scale at the hand to within this share. */
    private static final double CARDS_AGREE_WITHIN = 0.03;

    /** A photo's solution and, if a card was used, its poses. */
    public record Solved(PhotoSolution solution, Optional<Poses> poses) {
        public Optional<CardPose> pose() {
            return poses.map(Poses::likeliest);
        }
    }

    public Solved solve(Observation seen) {
        if (knownPixelsPerMm.isPresent()) {
            double pixelsPerMm = knownPixelsPerMm.getAsDouble();
            Scale known = cameraDistanceMm.isPresent()
                    ? RigScale.of(seen.camera().picture().centre(), pixelsPerMm, cameraDistanceMm.getAsDouble())
                    : new Scale.Known(pixelsPerMm);
            return new Solved(
                    withFingers(
                            seen,
                            known,
                            new ScaleSolution(pixelsPerMm, 0, 1, 1, 1, 0, false, false, false, OptionalDouble.empty())),
                    Optional.empty());
        }
        Solved unscaled = new Solved(new PhotoSolution(seen, Optional.empty(), Map.of()), Optional.empty());
        if (seen.card().isEmpty()) {
            return unscaled;
        }
        CardSighting card = seen.card().get();
        CameraTags tags = seen.camera();
        CardScale scale = scaleOf(card.card(), tags);
        if (!(scale.pixelsPerMm() > 0)) {
            return unscaled;
        }
        Point subject = seen.hand()
                .map(hand -> hand.joints(Finger.MIDDLE).get(0))
                .orElse(Line.centroid(card.card().corners()));
        double disagreement = disagreement(scale, card.rivals(), tags, subject);
        double cardShare =
                scale.pixelsPerMm() * cardShape.lengthMm() / tags.picture().longSide();
        ScaleSolution solved = new ScaleSolution(
                scale.pixelsPerMm(),
                scale.tiltDegrees(),
                scale.shapeFit(),
                card.card().confidence(),
                cardShare,
                disagreement,
                card.raised(),
                card.underGlare(),
                scale.isFocalLengthAssumed(),
                seen.hand().stream()
                        .mapToDouble(hand -> scale.leanDegreesAt(hand.firstSegment(Finger.MIDDLE)))
                        .filter(Double::isFinite)
                        .findAny());
        return new Solved(withFingers(seen, scale, solved), Optional.of(scale.poses()));
    }

    private CardScale scaleOf(Card card, CameraTags tags) {
        return new CardScale(Poses.of(card, cardShape, tags, focalLength35mm));
    }

    private double disagreement(CardScale scale, List<Card> rivals, CameraTags tags, Point subject) {
        return rivals.stream()
                .mapToDouble(rival -> Math.abs(
                        scale.pixelsPerMmAt(subject) / scaleOf(rival, tags).pixelsPerMmAt(subject) - 1))
                .filter(share -> share > CARDS_AGREE_WITHIN && Double.isFinite(share))
                .max()
                .orElse(0);
    }

    private PhotoSolution withFingers(Observation seen, Scale scale, ScaleSolution solved) {
        Map<Finger, Outcome<FingerSolution>> fingers = new EnumMap<>(Finger.class);
        seen.fingers().made().orElse(Map.of()).forEach((finger, sighting) -> {
            var solver = new FingerSolver(
                    scale, solved, seen.hand().orElseThrow(), finger, height.orElse(FingerHeight.usual(finger)));
            fingers.put(finger, sighting.edges().then(edges -> solver.solve(edges, sighting.conditions())));
        });
        return new PhotoSolution(seen, Optional.of(solved), Collections.unmodifiableMap(fingers));
    }
}
