package io.github.ringsizer;

import io.github.ringsizer.size.Calibration;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.SizeChart;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A shop's way from widths to a ring. */
record Sizing(
        Calibration calibration, RingFit fit, @Nullable SizeChart chart) {
    /** A finger's widths and the ring that follows from them. */
    record Result(
            Width zone,
            @Nullable Width knuckle,
            RingSize ring,
            @Nullable ChartMatch match) {
        OptionalDouble knuckleCm() {
            return knuckle == null ? OptionalDouble.empty() : OptionalDouble.of(knuckle.mm() / 10);
        }
    }

    /** Sizes widths that are already calibrated. */
    Result size(Width zone, @Nullable Width knuckle) {
        double inner = innerDiameter(zone, knuckle, 0);
        // Whichever width decides at an end of the interval sets that end.
        double halfWidth = Math.max(innerDiameter(zone, knuckle, 1) - inner, inner - innerDiameter(zone, knuckle, -1));
        RingSize ring = RingSize.of(inner, halfWidth);
        return new Result(zone, knuckle, ring, chart == null ? null : chart.match(ring));
    }

    private double innerDiameter(Width zone, @Nullable Width knuckle, int halfWidths) {
        ToDoubleFunction<Width> moved = width -> Math.max(
                Double.MIN_NORMAL, width.mm() + halfWidths * width.error().halfWidth());
        return knuckle == null
                ? fit.innerDiameterMm(moved.applyAsDouble(zone))
                : fit.innerDiameterMm(moved.applyAsDouble(zone), moved.applyAsDouble(knuckle));
    }
}
