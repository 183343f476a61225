package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.geometry.Point;
import java.util.Optional;

/** A measured finger's figures. The edge method is empty if a stored result names one unknown to this release. */
public record Reading(
        SizedFinger sized,

        double onPlaneMm,
        double silhouettePx,
        Point zoneCentre,
        Optional<EdgeMethodUsed> edgeMethodUsed,
        Optional<String> fallbackReason,
        Optional<MethodWidths> comparison) {}
