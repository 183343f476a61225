package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Condition;
import io.github.ringsizer.internal.observation.FingerEdges;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observation.Stretch;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.solve.hand.EdgeErrors;
import io.github.ringsizer.internal.solve.hand.FingerHeight;
import io.github.ringsizer.internal.solve.hand.FingerSection;
import io.github.ringsizer.result.FailReason;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;

/** Turns one finger's edges into widths, and fills their error budgets. */
record FingerSolver(Scale scale, ScaleSolution solvedScale, Skeleton hand, Finger finger, FingerHeight height) {
    /** Flesh shifts as a hand is laid down, by about this much. It is an estimate. */
    private static final double POSTURE_ERROR_MM = 0.12;

    /** A width may differ by this log ratio from what the hand's size predicts; any excess counts as edge error. */
    private static final double HAND_PROPORTION_SPREAD = 0.3;

    /** Our own landmarker reports no bare hand below this confidence. From here to 0, it grows certain that this is no finger. */
    private static final double MIN_SURE_HAND = 0.7;

    /** How adult fingers differ in width, which is all that is known of one that was not seen. */
    private static final double ANY_FINGER_ERROR_MM = 2;

    /** With one of these, an edge may be something else's. */
    private static final Set<Condition> HIDING_A_SIDE =
            Set.of(Condition.COLOURLESS, Condition.CAMOUFLAGED, Condition.BAND, Condition.COVER, Condition.SHORTENED);

    FingerSolution solve(FingerEdges edges, Set<Condition> conditions) {
        Stretch zone = edges.zone();
        FingerSection section = FingerSection.of(finger);
        double widthPx = zone.silhouette().widthPx();
        Scale.Diameter diameter = possibleDiameter(zone.silhouette(), section)
                .orElseThrow(() -> new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED));
        double pixelsPerMm = widthPx / diameter.mm();
        double disproportion = Math.abs(Math.log(widthPx / hand.expectedWidth(finger)));
        ErrorBudget common = commonErrors(diameter.mm());
        ErrorBudget errors = common.plus(diameter.error())
                .plus(EdgeErrors.of(zone, pixelsPerMm))
                .plus(ErrorSource.PROPORTIONS, diameter.mm() * Math.max(0, disproportion - HAND_PROPORTION_SPREAD))
                .plus(
                        ErrorSource.UNSEEN_SIDE,
                        Collections.disjoint(conditions, HIDING_A_SIDE) ? 0 : EdgeErrors.UNSEEN_SIDE_ERROR_MM)
                .plus(ErrorSource.ZONE_PLACE, edges.taper() * edges.placementPx() / pixelsPerMm);
        return new FingerSolution(
                new Width(diameter.mm(), errors),
                edges.knuckle().flatMap(knuckle -> knuckle(knuckle, common)),
                zone,
                pixelsPerMm,
                diameter.onPlaneMm(),
                diameter.leanDegrees(),
                zone.width().contour().map(contour -> scale.millimetres(contour, section, height)),
                zone.width().refined().map(refined -> scale.millimetres(refined, section, height)));
    }

    private Optional<Width> knuckle(Stretch knuckle, ErrorBudget common) {
        return possibleDiameter(knuckle.silhouette(), FingerSection.KNUCKLE).map(diameter -> {
            ErrorBudget edges = EdgeErrors.of(knuckle, knuckle.silhouette().widthPx() / diameter.mm());
            return new Width(diameter.mm(), common.plus(diameter.error()).plus(edges));
        });
    }

    private Optional<Scale.Diameter> possibleDiameter(Outline silhouette, FingerSection shape) {
        return Optional.of(scale.diameter(silhouette, shape, height))
                .filter(diameter -> WidthChoice.isPossibleWidth(diameter.mm())
                        && Double.isFinite(diameter.error().sigma()));
    }

    /** What the zone and the knuckle have alike. */
    private ErrorBudget commonErrors(double widthMm) {
        return (scale instanceof CardScale ? CardErrors.of(solvedScale) : ErrorBudget.EMPTY)
                .times(widthMm)
                .plus(
                        ErrorSource.DOUBTFUL_HAND,
                        ANY_FINGER_ERROR_MM * Stats.ramp(hand.hand().confidence(), MIN_SURE_HAND, 0))
                .plus(ErrorSource.POSTURE, POSTURE_ERROR_MM);
    }
}
