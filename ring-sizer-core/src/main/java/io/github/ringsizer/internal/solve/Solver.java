package io.github.ringsizer.internal.solve;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.camera.CameraTags;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Lens;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.Observation;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.solution.Solution;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The second step: finds where each camera stood, and turns edges into widths.
 *
 * @param knownPixelsPerMm the caller's scale, which stands in for a card
 * @param focalLength35mm the caller's focal length, which stands in for the file's
 */
public record Solver(OptionalDouble knownPixelsPerMm, OptionalDouble focalLength35mm, FingerHeight height) {
    /** Two true cards on one table agree on the scale at the hand to within this share. */
    private static final double CARDS_AGREE_WITHIN = 0.03;

    public Solution solve(List<Observation> observations) {
        return new Solution(observations.stream().map(this::solveAlone).toList());
    }

    private PhotoSolution solveAlone(Observation seen) {
        if (knownPixelsPerMm.isPresent()) {
            double pixelsPerMm = knownPixelsPerMm.getAsDouble();
            return withFingers(
                    seen, new Scale.Known(pixelsPerMm), new ScaleSolution(pixelsPerMm, 0, 1, 1, 1, 0, false));
        }
        if (seen.card().isEmpty()) {
            return new PhotoSolution(seen, Optional.empty(), Map.of());
        }
        CardSighting card = seen.card().get();
        CameraTags tags = seen.camera();
        Lens lens =
                Lens.of(focalLength35mm.isPresent() ? tags.withFocalLength35mm(focalLength35mm.getAsDouble()) : tags);
        Scale scale = new CardScale(card.card(), lens, height);
        if (!(scale.pixelsPerMm() > 0)) {
            return new PhotoSolution(seen, Optional.empty(), Map.of());
        }
        double disagreement = seen.hand()
                .map(hand -> disagreement(
                        scale, card.rivals(), lens, hand.joints(Finger.MIDDLE).get(0)))
                .orElse(0.0);
        double cardShare = scale.pixelsPerMm() * CardShape.LENGTH_MM / Math.max(tags.width(), tags.height());
        return withFingers(
                seen,
                scale,
                new ScaleSolution(
                        scale.pixelsPerMm(),
                        scale.tiltDegrees(),
                        scale.shapeFit(),
                        card.card().confidence(),
                        cardShare,
                        disagreement,
                        !lens.isStated()));
    }

    private double disagreement(Scale scale, List<Card> rivals, Lens lens, Point knuckle) {
        return rivals.stream()
                .mapToDouble(rival -> Math.abs(
                        scale.pixelsPerMmAt(knuckle) / new CardScale(rival, lens, height).pixelsPerMmAt(knuckle) - 1))
                .filter(share -> share > CARDS_AGREE_WITHIN && Double.isFinite(share))
                .max()
                .orElse(0);
    }

    private static PhotoSolution withFingers(Observation seen, Scale scale, ScaleSolution solved) {
        Map<Finger, Outcome<FingerSolution>> fingers = new EnumMap<>(Finger.class);
        seen.fingers()
                .made()
                .orElse(Map.of())
                .forEach((finger, sighting) -> fingers.put(
                        finger,
                        sighting.edges()
                                .then(edges -> new FingerSolver(scale, solved)
                                        .solve(
                                                edges,
                                                sighting.warnings(),
                                                seen.hand().orElseThrow().expectedWidth(finger)))));
        return new PhotoSolution(seen, Optional.of(solved), Collections.unmodifiableMap(fingers));
    }
}
