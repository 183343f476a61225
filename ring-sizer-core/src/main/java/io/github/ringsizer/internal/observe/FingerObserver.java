package io.github.ringsizer.internal.observe;

import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.EdgeEvidence;
import io.github.ringsizer.internal.observation.FingerEdges;
import io.github.ringsizer.internal.observation.FingerSighting;
import io.github.ringsizer.internal.observation.Stretch;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.observe.finger.AxisFinder;
import io.github.ringsizer.internal.observe.finger.FingerMask;
import io.github.ringsizer.internal.observe.finger.Knuckle;
import io.github.ringsizer.internal.observe.finger.Proportions;
import io.github.ringsizer.internal.observe.finger.RingZone;
import io.github.ringsizer.internal.observe.finger.SideEvidence;
import io.github.ringsizer.internal.observe.finger.WornRing;
import io.github.ringsizer.internal.observe.finger.trace.Traces;
import io.github.ringsizer.internal.observe.quality.Blur;
import io.github.ringsizer.internal.observe.quality.Light;
import io.github.ringsizer.internal.observe.width.Outlines;
import io.github.ringsizer.internal.observe.width.WidthGauge;
import io.github.ringsizer.internal.timing.Stopwatch;
import io.github.ringsizer.internal.timing.Stopwatch.Stage;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The stages for each finger of one hand: mask, zone, edges and knuckle.
 *
 * @param tableScale pixels a millimetre on the table under a point
 */
record FingerObserver(
        AxisMethod axisMethod,
        WidthGauge gauge,
        Traces traces,
        Optional<Light.Exposure> cardLight,
        ToDoubleFunction<Point> tableScale,
        Effort effort) {
    /** The error, in pixels as held, that sharpening and compression leave in a width. */
    private static final double SAMPLING_ERROR_PIXELS = 0.25;

    /** Neighbouring rows share their noise: a zone holds about this many independent ones. */
    private static final double INDEPENDENT_ROWS = 6;

    record Found(FingerSighting sighting, Tracing tracing) {}

    Found observe(Finger finger, Stopwatch stopwatch) {
        Outcome<Set<Warning>> light = stopwatch.time(Stage.FINGER, () -> Outcome.attempt(() -> lightAt(finger)));
        Outcome<Optional<FingerMask>> traced = light.then(lit -> stopwatch.time(Stage.FINGER, () -> segment(finger)));
        Optional<FingerMask> found = traced.made().flatMap(outline -> outline);
        FingerMask mask = found.orElse(null);
        Outcome<RingZone> zone = traced.then(outline -> stopwatch.time(Stage.FINGER, () -> zone(finger, mask)));
        Outcome<Boolean> ringIsNear =
                zone.then(placed -> stopwatch.time(Stage.FINGER, () -> isRingNear(found, placed.band())));
        Outcome<WidthGauge.Candidates> candidates = ringIsNear.then(near -> stopwatch.time(
                Stage.WIDTH,
                () -> gauge.candidates(traces.photo(), zone.orRefuse().band(), mask)));
        Outcome<Stretch> stretch = candidates.then(both ->
                stopwatch.time(Stage.WIDTH, () -> stretch(zone.orRefuse().band(), mask, both)));
        Outcome<FingerEdges> edges = stretch.then(atZone -> {
            Optional<Stretch> knuckle = stopwatch.time(Stage.KNUCKLE, () -> knuckle(finger, zone.orRefuse(), mask));
            double misfitPx = effort == Effort.GLANCE
                    ? 0
                    : stopwatch.time(Stage.FINGER, () -> new Proportions(traces).misfitPx(finger, atZone, knuckle));
            return new FingerEdges(
                    atZone.withMisfit(misfitPx),
                    knuckle,
                    zone.orRefuse().placementPx(),
                    found.map(zone.orRefuse()::taperAround).orElse(0.0),
                    Outlines.of(traces.photo(), zone.orRefuse(), found, atZone.silhouette()));
        });

        Set<Warning> warnings = new HashSet<>(light.made().orElse(Set.of()));
        if (ringIsNear.made().orElse(false)) {
            warnings.add(Warning.RING_NEAR_ZONE);
        }
        return new Found(
                new FingerSighting(Set.copyOf(warnings), edges),
                new Tracing(
                        found,
                        zone.made(),
                        candidates.made().flatMap(WidthGauge.Candidates::refined),
                        stretch.made().map(Stretch::silhouette)));
    }

    private Set<Warning> lightAt(Finger finger) {
        if (traces.hand().isCurled(finger)) {
            throw new Refusal(FailReason.FINGER_CURLED);
        }
        RingZone.requireInView(traces.photo(), traces.hand(), finger);
        return Light.atFinger(traces.photo(), traces.hand().firstSegment(finger), cardLight);
    }

    /** The Sobel method can go on without a mask, from gradients alone. */
    private Optional<FingerMask> segment(Finger finger) {
        try {
            return Optional.of(FingerMask.segment(traces, finger));
        } catch (Refusal refusal) {
            boolean untraced = refusal.reason() == FailReason.FINGER_ISOLATION_FAILED
                    || refusal.reason() == FailReason.CONTOUR_EXTRACTION_FAILED;
            if (gauge.method() == EdgeMethod.SOBEL && untraced) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private RingZone zone(Finger finger, @Nullable FingerMask mask) {
        return RingZone.locate(
                traces.photo(), AxisFinder.find(axisMethod, traces.hand(), finger, mask), traces.hand(), finger, mask);
    }

    private static boolean isRingNear(Optional<FingerMask> mask, Band zone) {
        Optional<WornRing> ring = mask.flatMap(FingerMask::wornRing);
        if (ring.filter(worn -> worn.protrudes() && zone.overlaps(worn.band())).isPresent()) {
            throw new Refusal(FailReason.RING_ON_FINGER);
        }
        return ring.isPresent();
    }

    /** A knuckle that cannot be measured costs a warning, not the result. */
    private Optional<Stretch> knuckle(Finger finger, RingZone zone, @Nullable FingerMask mask) {
        return Knuckle.locate(traces.photo(), zone, traces.hand().joints(finger).get(1), mask)
                .flatMap(band -> Outcome.attempt(
                                () -> stretch(band, mask, gauge.candidates(traces.photo(), band, mask)))
                        .made());
    }

    private Stretch stretch(Band band, @Nullable FingerMask mask, WidthGauge.Candidates candidates) {
        double pixelsPerMm = tableScale.applyAsDouble(band.centre());
        WidthChoice width = gauge.choose(candidates, pixelsPerMm);
        if (!(pixelsPerMm > 0)) {
            throw new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED);
        }
        SideEvidence sides = mask == null ? new SideEvidence(0, 0, false) : mask.evidence(band);
        double noisePx = Math.hypot(
                Stats.MAD_TO_SIGMA * Stats.mad(width.chosen().widths()) / Math.sqrt(INDEPENDENT_ROWS),
                SAMPLING_ERROR_PIXELS
                        * Math.max(
                                traces.photo().finestStep(),
                                mask == null ? 0 : mask.suppliedStepPx().orElse(0)));
        // Whether a plug-in's edges were lost in blur is for it to say.
        double blurPx = width.maskSupplied() && !width.usesRefined()
                ? 0
                : pixelsPerMm * Blur.atFingerMm(traces.photo(), width.chosen(), pixelsPerMm);
        return new Stretch(
                width,
                new EdgeEvidence(blurPx, noisePx, sides.ambiguityPx(), 0, sides.distinctness(), sides.touching()));
    }
}
