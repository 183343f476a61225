package io.github.ringsizer.internal.judge;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.SizeChart;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** Turns widths into a ring, and settles the warnings and the confidence. Every kind of result ends here. */
public record Sizing(RingFit fit, Optional<SizeChart> chart) {
    /** One US ring size. */
    private static final double RING_SIZE_MM = 0.8128;

    private static final double MIN_USUAL_WIDTH_MM = 10;
    private static final double MAX_USUAL_WIDTH_MM = 30;
    private static final double HIGHEST_MEDIUM = 0.85;
    private static final double HIGHEST_LOW = 0.59;

    /** With one of these, the size may be any distance off. */
    private static final Set<Warning> NO_SIZE = Set.of(Warning.PHOTOS_DISAGREE, Warning.CARD_RAISED);

    /** A finger's size, with its warnings in their order. */
    record Conclusion(SizedFinger sized, List<Warning> warnings) {
        CombinedVerdict combined(Finger finger, CombinedVerdict.Basis basis, List<Verdict> shots) {
            return new CombinedVerdict(finger, Optional.of(sized), warnings, basis, shots);
        }
    }

    /**
     * Sizes calibrated widths.
     *
     * @param doubts the warnings so far; those about the widths themselves are decided again
     * @param score the confidence before capping. A weighted mean can hide one bad score, so warnings cap it.
     */
    Conclusion conclude(Finger finger, Width zone, Optional<Width> knuckle, Collection<Warning> doubts, double score) {
        RingSize measured = measuredRing(finger, zone, knuckle);
        // No retake changes the girth factor or the spread between people, so neither causes a warning.
        double halfWidth =
                Math.max(zone.error().halfWidth(), ring(1, 0, zone, knuckle).uncertaintyMm());
        Map<Warning, Boolean> checks = new EnumMap<>(Warning.class);
        doubts.forEach(doubt -> checks.put(doubt, true));
        checks.put(Warning.KNUCKLE_NOT_MEASURED, knuckle.isEmpty());
        checks.put(Warning.UNUSUAL_WIDTH, zone.mm() < MIN_USUAL_WIDTH_MM || zone.mm() > MAX_USUAL_WIDTH_MM);
        checks.put(Warning.WIDE_INTERVAL, halfWidth > RING_SIZE_MM);
        checks.merge(Warning.PHOTOS_DISAGREE, zone.error().sigma(ErrorSource.OTHER_FINGER) > 0, Boolean::logicalOr);
        checks.remove(Warning.LOW_CONFIDENCE);
        Set<Warning> warnings = Doubts.thatApply(checks);
        boolean unexplained = warnings.stream().allMatch(Warning.FOCAL_LENGTH_ASSUMED::equals);
        if (unexplained && ConfidenceLevel.of(score) == ConfidenceLevel.LOW) {
            warnings.add(Warning.LOW_CONFIDENCE);
        }
        double cap = halfWidth > 2 * RING_SIZE_MM || !Collections.disjoint(warnings, NO_SIZE)
                ? HIGHEST_LOW
                : unexplained ? 1 : HIGHEST_MEDIUM;
        RingSize ring = RingSize.of(
                measured.innerDiameterMm(),
                Math.hypot(measured.uncertaintyMm(), Normal.SIGMAS_IN_95_PERCENT * fit.spreadMm(finger)));
        return new Conclusion(
                new SizedFinger(zone, knuckle, ring, chart.map(sizes -> sizes.match(ring)), Math.min(score, cap)),
                List.copyOf(warnings));
    }

    /** The ring with measurement error only. */
    RingSize measuredRing(Finger finger, Width zone, Optional<Width> knuckle) {
        return ring(fit.girthFactor(finger), fit.allowanceMm(finger) - fit.allowanceMm(), zone, knuckle);
    }

    Sizing with(RingFit other) {
        return new Sizing(other, chart);
    }

    /** Each end of the interval uses whichever width decides the size there. */
    private RingSize ring(double girthFactor, double extraMm, Width zone, Optional<Width> knuckle) {
        IntToDoubleFunction inner = halfWidths -> {
            double around = girthFactor * moved(zone, halfWidths);
            return knuckle.map(joint -> fit.innerDiameterMm(around, moved(joint, halfWidths)))
                    .orElseGet(() -> fit.innerDiameterMm(around));
        };
        double middle = inner.applyAsDouble(0);
        return RingSize.of(
                middle + extraMm, Math.max(inner.applyAsDouble(1) - middle, middle - inner.applyAsDouble(-1)));
    }

    private static double moved(Width width, int halfWidths) {
        return Math.max(
                Double.MIN_NORMAL, width.mm() + halfWidths * width.error().halfWidth());
    }
}
