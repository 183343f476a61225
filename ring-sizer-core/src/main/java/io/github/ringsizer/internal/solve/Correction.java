package io.github.ringsizer.internal.solve;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.Solution;
import io.github.ringsizer.internal.solution.ViewsSolution;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.result.FailReason;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * A shop's calibration, applied to every width of a solution.
 *
 * @param minErrorMm the calibration's leave-one-out error, which no width's may be less than
 */
public record Correction(double slope, double interceptMm, double minErrorMm) {
    Solution applyTo(Solution raw) {
        Map<Finger, ViewsSolution> together = new EnumMap<>(Finger.class);
        raw.together()
                .forEach((finger, views) -> Outcome.attempt(() -> views.with(this::corrected))
                        .made()
                        .ifPresent(made -> together.put(finger, made)));
        return new Solution(
                raw.photos().stream().map(this::corrected).toList(),
                Collections.unmodifiableMap(together),
                raw.agreement());
    }

    private PhotoSolution corrected(PhotoSolution photo) {
        Map<Finger, Outcome<FingerSolution>> fingers = new EnumMap<>(Finger.class);
        photo.fingers().forEach((finger, outcome) -> fingers.put(finger, outcome.then(this::corrected)));
        return new PhotoSolution(photo.observation(), photo.scale(), Collections.unmodifiableMap(fingers));
    }

    private FingerSolution corrected(FingerSolution raw) {
        return new FingerSolution(
                corrected(raw.zone()),
                raw.knuckle().map(this::corrected),
                raw.seen(),
                raw.pixelsPerMm(),
                raw.onPlaneMm(),
                raw.leanDegrees(),
                raw.contourMm().map(this::millimetres),
                raw.refinedMm().map(this::millimetres));
    }

    private Width corrected(Width width) {
        if (!WidthChoice.isPossibleWidth(millimetres(width.mm()))) {
            throw new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED);
        }
        ErrorBudget scaled = width.error().times(slope);
        return new Width(
                millimetres(width.mm()),
                scaled.plus(ErrorSource.CALIBRATION, Stats.excess(minErrorMm, scaled.sigma())));
    }

    private double millimetres(double raw) {
        return slope * raw + interceptMm;
    }
}
