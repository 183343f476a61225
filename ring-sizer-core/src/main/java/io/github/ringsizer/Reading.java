package io.github.ringsizer;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.scale.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The figures of a finger that was measured. */
record Reading(
        double diameterMm,
        double onPlaneMm,
        Uncertainty uncertainty,
        double confidence,
        double silhouettePx,
        Point zoneCentre,
        String edgeMethodUsed,
        @Nullable String fallbackReason,
        @Nullable MethodComparison comparison) {}
