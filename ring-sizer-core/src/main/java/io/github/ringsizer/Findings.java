package io.github.ringsizer;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.FingerMask;
import io.github.ringsizer.internal.finger.RingZone;
import io.github.ringsizer.internal.width.RefinedEdges;
import io.github.ringsizer.internal.width.Silhouette;
import io.github.ringsizer.result.Warning;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What was found of one finger. The pipeline fills it in as far as it gets; measurement and pictures come from it. */
final class Findings {
    final Survey survey;
    final Finger finger;
    final Stopwatch stopwatch;
    final Set<Warning> warnings = EnumSet.noneOf(Warning.class);

    @Nullable
    FingerMask mask;

    @Nullable
    RingZone zone;

    @Nullable
    RefinedEdges refined;

    @Nullable
    Silhouette silhouette;

    @Nullable
    Reading reading;

    @Nullable
    Refusal refusal;

    Findings(Survey survey, Finger finger) {
        this.survey = survey;
        this.finger = finger;
        stopwatch = Stopwatch.after(survey.stopwatch);
        refusal = survey.refusal;
        warnings.addAll(survey.warnings);
    }

    /** The confidence, or less than any for a finger that was not measured. */
    double rank() {
        return reading == null ? -1 : reading.confidence();
    }
}
