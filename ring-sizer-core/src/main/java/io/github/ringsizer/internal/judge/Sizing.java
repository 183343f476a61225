package io.github.ringsizer.internal.judge;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.solution.Uncertainty;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.Calibration;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.SizeChart;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A shop's way from widths to a ring. */
public record Sizing(Calibration calibration, RingFit fit, Optional<SizeChart> chart) {
    /** Sizes widths that are already calibrated. */
    SizedFinger size(Width zone, Optional<Width> knuckle) {
        double inner = innerDiameter(zone, knuckle, 0);
        // Whichever width decides at an end of the interval sets that end.
        double halfWidth = Math.max(innerDiameter(zone, knuckle, 1) - inner, inner - innerDiameter(zone, knuckle, -1));
        RingSize ring = RingSize.of(inner, Math.hypot(halfWidth, Normal.SIGMAS_IN_95_PERCENT * fit.spreadMm()));
        return new SizedFinger(
                zone,
                knuckle,
                ring,
                chart.map(sizes -> sizes.match(ring)),
                Math.max(zone.error().halfWidth(), halfWidth));
    }

    /**
     * The corrected width. Its error is at least what the calibration showed on the shop's own fingers.
     *
     * @throws Refusal if no finger is that wide
     */
    Width calibrated(Width width) {
        double mm = calibration.apply(width.mm());
        if (!WidthChoice.isPossibleWidth(mm)) {
            throw new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED);
        }
        double perShot = calibration.slope() * width.error().perShot();
        double unexplained = Math.sqrt(Math.max(0, Math.pow(calibration.leaveOneOutErrorMm(), 2) - perShot * perShot));
        return new Width(
                mm,
                new Uncertainty(
                        perShot,
                        Math.max(
                                unexplained, calibration.slope() * width.error().shared())));
    }

    private double innerDiameter(Width zone, Optional<Width> knuckle, int halfWidths) {
        ToDoubleFunction<Width> moved = width -> Math.max(
                Double.MIN_NORMAL, width.mm() + halfWidths * width.error().halfWidth());
        return knuckle.map(joint -> fit.innerDiameterMm(moved.applyAsDouble(zone), moved.applyAsDouble(joint)))
                .orElseGet(() -> fit.innerDiameterMm(moved.applyAsDouble(zone)));
    }
}
