package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.geometry.Point;
import java.util.Optional;

/** The figures of a finger that was measured. A stored one lacks the method if only a later release knows it. */
public record Reading(
        SizedFinger sized,

        double onPlaneMm,
        double silhouettePx,
        Point zoneCentre,
        Optional<EdgeMethodUsed> edgeMethodUsed,
        Optional<String> fallbackReason,
        Optional<MethodWidths> comparison) {}
