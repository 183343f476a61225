package io.github.ringsizer;

import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.geometry.Point;
import org.jspecify.annotations.Nullable;

/** The figures of a finger that was measured. */
record Reading(
        Sizing.Result sized,
        double onPlaneMm,
        double confidence,
        double silhouettePx,
        Point zoneCentre,
        EdgeMethodUsed edgeMethodUsed,
        @Nullable String fallbackReason,
        @Nullable MethodComparison comparison) {}
