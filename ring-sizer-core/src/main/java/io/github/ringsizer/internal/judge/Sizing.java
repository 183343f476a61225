package io.github.ringsizer.internal.judge;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.solution.Dimensions;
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

    /** A knuckle's girth as a multiple of pi times its width, on eight scanned hands. A fit's knuckle factor includes it. */
    private static final double KNUCKLE_GIRTH_FACTOR = 0.97;

    /** With one of these, the size may be any distance off. */
    private static final Set<Warning> NO_SIZE = Set.of(Warning.PHOTOS_DISAGREE, Warning.CARD_RAISED);

    /** A finger's size, with its warnings in their order. */
    record Conclusion(SizedFinger sized, List<Warning> warnings) {
        CombinedVerdict combined(Finger finger, CombinedVerdict.Basis basis, List<Verdict> shots) {
            return new CombinedVerdict(finger, Optional.of(sized), warnings, basis, shots);
        }
    }

    /** A ring's diameter, the half-width of the measurement's interval alone, and the spread between people. */
    record Ring(double mm, double halfWidthMm, double spreadMm, boolean byKnuckle) {
        RingSize size() {
            return RingSize.of(mm, Math.hypot(halfWidthMm, Normal.SIGMAS_IN_95_PERCENT * spreadMm));
        }
    }

    /**
     * Sizes calibrated dimensions.
     *
     * @param doubts the warnings so far; those about the widths themselves are decided again
     * @param score the confidence before capping. A weighted mean can hide one bad score, so warnings cap it.
     */
    Conclusion conclude(Finger finger, Dimensions size, Collection<Warning> doubts, double score) {
        Width zone = size.zone();
        // Only the widths cause warnings: no retake changes the spread between people, and the girth is an extra.
        RingFit round =
                RingFit.defaults().withKnuckleFactor(fit.knuckleFactor()).withSpreadMm(0);
        double halfWidth = Math.max(zone.error().halfWidth(), ring(round, finger, zone, size.knuckle()).halfWidthMm);
        Map<Warning, Boolean> checks = new EnumMap<>(Warning.class);
        doubts.forEach(doubt -> checks.put(doubt, true));
        checks.put(Warning.KNUCKLE_NOT_MEASURED, size.knuckle().isEmpty());
        checks.put(Warning.UNUSUAL_WIDTH, zone.mm() < MIN_USUAL_WIDTH_MM || zone.mm() > MAX_USUAL_WIDTH_MM);
        checks.put(Warning.WIDE_INTERVAL, halfWidth > RING_SIZE_MM);
        checks.merge(Warning.PHOTOS_DISAGREE, zone.error().sigma(ErrorSource.OTHER_FINGER) > 0, Boolean::logicalOr);
        checks.remove(Warning.LOW_CONFIDENCE);
        Set<Warning> warnings = Doubts.thatApply(checks);
        double confidence = capped(score, halfWidth, warnings);
        Ring ring = ring(finger, size);
        return new Conclusion(
                new SizedFinger(
                        size,
                        ring.size(),
                        chart.map(sizes -> sizes.match(ring.size())),
                        confidence,
                        Optional.of(new SizedFinger.Origin(fit, ring.byKnuckle))),
                List.copyOf(warnings));
    }

    /** The confidence that a score leaves. A low score that no warning explains adds one. */
    static double capped(double score, double halfWidthMm, Set<Warning> warnings) {
        boolean unexplained = warnings.stream().allMatch(Warning.FOCAL_LENGTH_ASSUMED::equals);
        if (unexplained && ConfidenceLevel.of(score) == ConfidenceLevel.LOW) {
            warnings.add(Warning.LOW_CONFIDENCE);
        }
        boolean noSize = halfWidthMm > 2 * RING_SIZE_MM || !Collections.disjoint(warnings, NO_SIZE);
        return Math.min(score, noSize ? HIGHEST_LOW : unexplained ? 1 : HIGHEST_MEDIUM);
    }

    /** Sizes the measured girth if there is one and the fit takes it, and else the widths. */
    Ring ring(Finger finger, Dimensions size) {
        Optional<Width> knuckle = size.knuckleGirth()
                .map(girth -> new Width(girth.mm() / KNUCKLE_GIRTH_FACTOR, girth.error()))
                .or(size::knuckle);
        return size.girth()
                .flatMap(girth -> fit.forMeasuredGirth(finger).map(round -> ring(round, finger, girth, knuckle)))
                .orElseGet(() -> ring(fit, finger, size.zone(), size.knuckle()));
    }

    Sizing with(RingFit other) {
        return new Sizing(other, chart);
    }

    /** Each end of the interval uses whichever place decides the size there. */
    private static Ring ring(RingFit fit, Finger finger, Width zone, Optional<Width> knuckle) {
        IntToDoubleFunction inner = halfWidths -> {
            double around = fit.girthFactor(finger) * moved(zone, halfWidths);
            return knuckle.map(joint -> fit.innerDiameterMm(around, moved(joint, halfWidths)))
                    .orElseGet(() -> fit.innerDiameterMm(around));
        };
        double middle = inner.applyAsDouble(0);
        return new Ring(
                middle + (fit.allowanceMm(finger) - fit.allowanceMm()),
                Math.max(inner.applyAsDouble(1) - middle, middle - inner.applyAsDouble(-1)),
                fit.spreadMm(finger),
                middle > fit.innerDiameterMm(fit.girthFactor(finger) * moved(zone, 0)));
    }

    private static double moved(Width width, int halfWidths) {
        return Math.max(
                Double.MIN_NORMAL, width.mm() + halfWidths * width.error().halfWidth());
    }
}
