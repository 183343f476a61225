package io.github.ringsizer.internal.judge;

import io.github.ringsizer.confidence.Evidence;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.result.Warning;
import java.util.Collection;
import java.util.OptionalDouble;

/** What a confidence model is given, and the limits on what it may answer. */
final class Confidence {
    /** Half-widths of the interval for which the measurement's score is 1 and 0. */
    private static final double TIGHT_INTERVAL_MM = 0.35;

    private static final double USELESS_INTERVAL_MM = 1.5;
    private static final double HIGHEST_MEDIUM = 0.85;
    private static final double HIGHEST_LOW = 0.59;

    private Confidence() {}

    static Evidence evidence(PhotoSolution photo, FingerSolution solved, Width calibrated) {
        ScaleSolution scale = photo.scale().orElseThrow();
        Evidence evidence = Evidence.of(
                scale.cardConfidence() * scale.confidence(),
                photo.observation().hand().orElseThrow().hand().confidence()
                        * solved.edges().clarity(),
                Stats.ramp(calibrated.error().halfWidth(), USELESS_INTERVAL_MM, TIGHT_INTERVAL_MM));
        OptionalDouble quality = solved.seen().width().refinedQuality();
        return quality.isPresent() ? evidence.withEdgeQuality(quality.getAsDouble()) : evidence;
    }

    /** A weighted mean lets good scores hide one bad one, so doubt also sets a limit. */
    static double limited(double confidence, SizedFinger sized, Collection<Warning> warnings) {
        if (sized.halfWidthMm() > 2 * Doubts.RING_SIZE_MM) {
            return Math.min(confidence, HIGHEST_LOW);
        }
        return warnings.stream().allMatch(Warning.FOCAL_LENGTH_ASSUMED::equals)
                ? confidence
                : Math.min(confidence, HIGHEST_MEDIUM);
    }
}
