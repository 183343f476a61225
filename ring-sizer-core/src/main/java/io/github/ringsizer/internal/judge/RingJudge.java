package io.github.ringsizer.internal.judge;

import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.confidence.Evidence;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Condition;
import io.github.ringsizer.internal.observation.RingObservation;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.RingSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.RingVerdict;
import io.github.ringsizer.internal.verdict.SizedRing;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** The judge's rules for a loose ring. It is known to fit, so nothing is added for girth, knuckle or taste. */
public record RingJudge(Sizing sizing, ConfidenceModel model) {
    /** A ring whose diameters differ by more than a ring size, beyond doubt, is bent. */
    private static final double MAX_OVALITY_MM = 0.8;

    private static final double OVALITY_SIGMAS = 2;

    /** A ring is meant to be the surest size, so an interval that reaches over three quarters of a size is already wide. */
    private static final double WIDE_INTERVAL_MM = 0.6;

    public RingVerdict verdict(Outcome<RingSolution> solved, List<RingObservation> seen) {
        boolean dark =
                seen.stream().allMatch(photo -> photo.scene().conditions().contains(Condition.DARK));
        RingSolution ring = solved.made().orElse(null);
        if (ring == null) {
            Outcome.Refused<RingSolution> why = solved.refusal().orElseThrow();
            return new RingVerdict(
                    new Outcome.Refused<>(why.reason(), why.detail()),
                    dark && why.reason() != FailReason.SEVERAL_RINGS ? List.of(Warning.TOO_DARK) : List.of());
        }
        ScaleSolution scale = ring.clearest().scale().orElseThrow();
        ErrorBudget error = ring.diameter().error();
        Map<Warning, Boolean> checks = Doubts.aboutCard(ring.clearest());
        checks.put(Warning.PHOTOS_DISAGREE, error.sigma(ErrorSource.OTHER_FINGER) > 0);
        checks.put(
                Warning.RING_OUT_OF_ROUND,
                ring.ovality().mm()
                        > Math.max(
                                MAX_OVALITY_MM,
                                OVALITY_SIGMAS * ring.ovality().error().sigma()));
        checks.put(Warning.TOO_DARK, dark && error.halfWidth() > WIDE_INTERVAL_MM);
        checks.put(Warning.LOW_RESOLUTION, scale.pixelsPerMm() < Doubts.MIN_PIXELS_PER_MM);
        checks.put(Warning.WIDE_INTERVAL, error.halfWidth() > WIDE_INTERVAL_MM);
        checks.put(Warning.FOCAL_LENGTH_ASSUMED, ring.used().size() == 1 && scale.focalLengthAssumed());
        Set<Warning> warnings = Doubts.thatApply(checks);
        double score = model.confidence(
                Evidence.of(scale.cardConfidence() * scale.confidence(), ring.chance(), Judge.intervalScore(error)));
        double confidence = Sizing.capped(score, error.halfWidth(), warnings);
        return new RingVerdict(
                new Outcome.Made<>(sized(ring.diameter(), ring.bandWidth(), confidence, ring.used(), sizing.fit())),
                List.copyOf(warnings));
    }

    public RingVerdict refit(RingVerdict verdict, RingFit fit) {
        return new RingVerdict(
                verdict.ring().then(old -> sized(old.diameter(), old.bandWidth(), old.confidence(), old.used(), fit)),
                verdict.warnings());
    }

    /** Of a fit, only the new band's width counts, by how its allowance differs from the old band's. */
    private SizedRing sized(Width diameter, Width band, double confidence, List<Integer> used, RingFit fit) {
        DoubleUnaryOperator forOldBand = mm -> fit.bandWidthMm() == 0
                ? 0
                : fit.innerDiameterMm(diameter.mm())
                        - fit.withBandWidthMm(Stats.clamp(mm, 0, SizedRing.MAX_BAND_MM))
                                .innerDiameterMm(diameter.mm());
        double reach = band.error().halfWidth();
        double bandDoubt =
                (forOldBand.applyAsDouble(band.mm() - reach) - forOldBand.applyAsDouble(band.mm() + reach)) / 2;
        RingSize ring = RingSize.of(
                Math.max(Double.MIN_NORMAL, diameter.mm() + forOldBand.applyAsDouble(band.mm())),
                Math.hypot(diameter.error().halfWidth(), bandDoubt));
        return new SizedRing(diameter, band, ring, sizing.chart().map(chart -> chart.match(ring)), confidence, used);
    }
}
