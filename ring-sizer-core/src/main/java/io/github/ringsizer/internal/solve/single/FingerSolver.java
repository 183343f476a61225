package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.FingerEdges;
import io.github.ringsizer.internal.observation.Silhouette;
import io.github.ringsizer.internal.observation.Stretch;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.solution.EdgeDoubt;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.solution.Uncertainty;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.solve.hand.EdgeErrors;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import io.github.ringsizer.internal.solve.hand.FingerSection;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns one finger's edges into widths, and sums their errors. Errors are standard deviations. */
record FingerSolver(Scale scale, ScaleSolution solvedScale, FingerSection section, FingerHeight height) {
    /** Flesh shifts as a hand is laid down, by about this much. It is an estimate. */
    private static final double POSTURE_ERROR_MM = 0.12;

    /** A width may differ by this log ratio from what the hand's size predicts; any excess counts as edge error. */
    private static final double HAND_PROPORTION_SPREAD = 0.3;

    /** Worn cards differ in size, and lenses distort, by about this share. */
    private static final double CARD_SIZE_ERROR = 0.002;

    /** The relative scale error per unit of card confidence below {@link CardSighting#MIN_SURE_CONFIDENCE}. */
    private static final double SCALE_ERROR_PER_CARD_DOUBT = 0.25;

    FingerSolution solve(FingerEdges edges, Set<Warning> warnings, double expectedWidthPx) {
        Stretch zone = edges.zone();
        Silhouette silhouette = zone.silhouette();
        Scale.Diameter diameter = possibleDiameter(silhouette, section)
                .orElseThrow(() -> new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED));
        double mmPerPixel = diameter.mm() / silhouette.widthPx();
        double disproportion = Math.abs(Math.log(silhouette.widthPx() / expectedWidthPx));
        boolean sideUnseen = Stream.of(
                        Warning.GREYSCALE, Warning.RING_NEAR_ZONE, Warning.FINGER_COVERED, Warning.LANDMARKS_UNCERTAIN)
                .anyMatch(warnings::contains);
        EdgeDoubt doubt = EdgeErrors.of(zone, mmPerPixel)
                .withBias(diameter.mm() * Math.max(0, disproportion - HAND_PROPORTION_SPREAD))
                .withBias(sideUnseen ? EdgeErrors.UNSEEN_SIDE_ERROR_MM : 0);
        Uncertainty common = new Uncertainty(POSTURE_ERROR_MM, diameter.mm() * cardErrorShare());
        Uncertainty placement = new Uncertainty(mmPerPixel * edges.taper() * edges.placementPx(), 0);
        return new FingerSolution(
                new Width(
                        diameter.mm(),
                        diameter.error().plus(doubt.error()).plus(common).plus(placement)),
                edges.knuckle().flatMap(knuckle -> knuckle(knuckle, common)),
                zone,
                diameter.onPlaneMm(),
                diameter.leanDegrees(),
                common.plus(placement),
                doubt,
                zone.width().contour().map(contour -> scale.millimetres(contour, section, height)),
                zone.width().refined().map(refined -> scale.millimetres(refined, section, height)));
    }

    /** The knuckle shares the scale's and the posture's errors, but has edges of its own. */
    private Optional<Width> knuckle(Stretch knuckle, Uncertainty common) {
        return possibleDiameter(knuckle.silhouette(), FingerSection.KNUCKLE)
                .map(diameter -> new Width(
                        diameter.mm(),
                        diameter.error()
                                .plus(EdgeErrors.of(
                                                knuckle,
                                                diameter.mm()
                                                        / knuckle.silhouette().widthPx())
                                        .error())
                                .plus(common)));
    }

    private Optional<Scale.Diameter> possibleDiameter(Silhouette silhouette, FingerSection shape) {
        return Optional.of(scale.diameter(silhouette, shape, height))
                .filter(diameter -> WidthChoice.isPossibleWidth(diameter.mm())
                        && Double.isFinite(diameter.error().sigma()));
    }

    private double cardErrorShare() {
        // Either of two cards may be the true one, so the interval reaches to what the other would give.
        return Stats.inQuadrature(
                scale instanceof CardScale ? CARD_SIZE_ERROR : 0,
                solvedScale.disagreement() / Normal.SIGMAS_IN_95_PERCENT,
                SCALE_ERROR_PER_CARD_DOUBT
                        * Math.max(0, CardSighting.MIN_SURE_CONFIDENCE - solvedScale.cardConfidence()));
    }
}
