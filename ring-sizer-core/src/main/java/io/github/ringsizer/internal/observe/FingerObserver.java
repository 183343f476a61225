package io.github.ringsizer.internal.observe;

import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Condition;
import io.github.ringsizer.internal.observation.EdgeEvidence;
import io.github.ringsizer.internal.observation.FingerEdges;
import io.github.ringsizer.internal.observation.FingerSighting;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observation.Stretch;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.observe.finger.AxisFinder;
import io.github.ringsizer.internal.observe.finger.Knuckle;
import io.github.ringsizer.internal.observe.finger.Proportions;
import io.github.ringsizer.internal.observe.finger.RingZone;
import io.github.ringsizer.internal.observe.finger.trace.EdgeMaps.Layer;
import io.github.ringsizer.internal.observe.finger.trace.SideEvidence;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.internal.observe.finger.trace.Traces;
import io.github.ringsizer.internal.observe.quality.Blur;
import io.github.ringsizer.internal.observe.quality.Light;
import io.github.ringsizer.internal.observe.width.WidthGauge;
import io.github.ringsizer.internal.timing.Stopwatch;
import io.github.ringsizer.internal.timing.Stopwatch.Stage;
import io.github.ringsizer.result.FailReason;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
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

    /** A finger that is folded under the hand can look like a shortened one, but has edges that are unsure by over this many widths, 0.5 mm. */
    private static final double SHORT_FINGER_AMBIGUITY_WIDTHS = 0.03;

    /** A thin ring's chance is spread over the rows beside it, and a bare finger's is seldom over 0.2. */
    private static final double RING_CHANCE = 0.33;

    /** Nearer the wrist than the web, a palm's creases can look like a ring. */
    private static final double LOW_RING_CHANCE = 0.75;

    private static final double PLASTER_CHANCE = 0.5;

    /** Seen from the back, a ring lies up to this many widths nearer the wrist than the web does, 9 mm. */
    private static final double BELOW_WEB_WIDTHS = 0.5;

    private static final Set<FailReason> UNTRACED =
            Set.of(FailReason.FINGER_ISOLATION_FAILED, FailReason.CONTOUR_EXTRACTION_FAILED);

    record Found(FingerSighting sighting, Tracing tracing) {}

    /** A refusal keeps the conditions and the tracing that came before it. */
    Found observe(Finger finger, Stopwatch stopwatch) {
        Set<Condition> conditions = EnumSet.noneOf(Condition.class);
        // Landmarks cannot tell a bent finger from a shortened one, so its outline decides whether it is measured.
        boolean isShort = traces.hand().isCurled(finger);
        Trace trace = null;
        RingZone zone = null;
        WidthGauge.Candidates candidates = null;
        Stretch atZone = null;
        Outcome<FingerEdges> edges;
        try {
            stopwatch.start(Stage.FINGER);
            conditions.addAll(lightAt(finger));
            conditions.addAll(worn(finger));
            trace = segment(finger);
            if (isShort) {
                if (trace == null) {
                    throw new Refusal(FailReason.FINGER_CURLED);
                }
                conditions.add(Condition.SHORTENED);
            }
            Line axis = AxisFinder.find(traces.photo(), axisMethod, traces.hand(), finger, trace);
            zone = RingZone.locate(traces.photo(), axis, traces.hand(), finger, trace);
            if (trace != null && trace.worn(Layer.RING, zone.band()) > RING_CHANCE) {
                throw new Refusal(FailReason.RING_ON_FINGER);
            }

            stopwatch.start(Stage.WIDTH);
            candidates = gauge.candidates(traces.photo(), zone.band(), trace);
            atZone = stretch(finger, zone.band(), trace, candidates);
            if (isShort
                    && atZone.evidence().ambiguityPx()
                            > SHORT_FINGER_AMBIGUITY_WIDTHS * zone.band().width()) {
                throw new Refusal(FailReason.FINGER_CURLED);
            }

            stopwatch.start(Stage.KNUCKLE);
            Optional<Stretch> knuckle = knuckle(finger, zone, trace);

            stopwatch.start(Stage.FINGER);
            double misfitPx = effort == Effort.GLANCE ? 0 : new Proportions(traces).misfitPx(finger, atZone, knuckle);
            edges = new Outcome.Made<>(new FingerEdges(
                    atZone.withMisfit(misfitPx),
                    knuckle,
                    zone.placementPx(),
                    trace == null ? 0 : zone.taperAround(trace),
                    outline(trace, atZone),
                    Optional.ofNullable(trace).flatMap(whole -> whole.tipIn(traces.photo()))));
        } catch (Refusal refusal) {
            if (UNTRACED.contains(refusal.reason()) && Blur.isEvident(traces, finger)) {
                conditions.add(Condition.BLURRED);
            }
            edges = Outcome.refused(
                    isShort && refusal.reason() != FailReason.RING_ON_FINGER
                            ? FailReason.FINGER_CURLED
                            : refusal.reason());
        }
        stopwatch.stop();
        return new Found(
                new FingerSighting(Set.copyOf(conditions), edges),
                new Tracing(
                        Optional.ofNullable(trace),
                        Optional.ofNullable(zone),
                        Optional.ofNullable(candidates).flatMap(WidthGauge.Candidates::refined),
                        Optional.ofNullable(atZone).map(Stretch::silhouette)));
    }

    /** Without a trace, only the zone's own sections are known. */
    private Outline outline(@Nullable Trace trace, Stretch zone) {
        List<Section> sections = trace == null ? List.of() : trace.sectionsIn(traces.photo());
        return sections.isEmpty()
                ? zone.silhouette()
                : new Outline(sections, zone.silhouette().direction());
    }

    private Set<Condition> lightAt(Finger finger) {

        RingZone.requireInView(traces.photo(), traces.hand(), finger);
        return Light.atFinger(traces.photo(), traces.hand().firstSegment(finger), cardLight);
    }

    /** The Sobel method can go on without a mask, from gradients alone. */
    private @Nullable Trace segment(Finger finger) {
        try {
            return traces.of(finger);
        } catch (Refusal refusal) {
            if (gauge.method() == EdgeMethod.SOBEL && UNTRACED.contains(refusal.reason())) {
                return null;
            }
            throw refusal;
        }
    }

    /** What is worn where it widens the zone or the knuckle, or squeezes them. */
    private Set<Condition> worn(Finger finger) {
        Trace trace = traces.unchecked(finger);
        Band usual = traces.hand().firstSegment(finger);
        double web = usual.axis().along(trace.web());
        Band free = new Band(usual.axis(), web, usual.to(), usual.width());
        double band = trace.worn(Layer.BAND, free);
        if (trace.worn(Layer.PLASTER, free) > Math.max(band, PLASTER_CHANCE)) {
            return Set.of(Condition.COVER);
        }
        Band below = new Band(usual.axis(), web - BELOW_WEB_WIDTHS * usual.width(), web, usual.width());
        return band > RING_CHANCE || trace.worn(Layer.BAND, below) > LOW_RING_CHANCE
                ? Set.of(Condition.BAND)
                : Set.of();
    }

    /** A knuckle that cannot be measured costs a warning, not the result. */
    private Optional<Stretch> knuckle(Finger finger, RingZone zone, @Nullable Trace trace) {
        return Knuckle.locate(traces.photo(), zone, traces.hand().joints(finger).get(1), trace)
                .flatMap(band -> Outcome.attempt(
                                () -> stretch(finger, band, trace, gauge.candidates(traces.photo(), band, trace)))
                        .made());
    }

    /** The rows' standard deviation without the finger's taper, which cancels between rows on opposite sides of the middle. */
    private static double scatterPx(double[] widths) {
        double[] pairs = new double[widths.length];
        Arrays.setAll(pairs, row -> (widths[row] + widths[widths.length - 1 - row]) / Math.sqrt(2));
        return Stats.MAD_TO_SIGMA * Stats.mad(pairs);
    }

    private Stretch stretch(Finger finger, Band band, @Nullable Trace trace, WidthGauge.Candidates candidates) {
        double pixelsPerMm = tableScale.applyAsDouble(band.centre());
        WidthChoice width = gauge.choose(candidates, pixelsPerMm);
        if (!(pixelsPerMm > 0)) {
            throw new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED);
        }
        SideEvidence sides = trace == null ? new SideEvidence(0, 0, false, false) : traces.evidence(finger, band);
        double noisePx = Math.hypot(
                scatterPx(width.chosen().widths()) / Math.sqrt(INDEPENDENT_ROWS),
                SAMPLING_ERROR_PIXELS
                        * Math.max(
                                traces.photo().finestStep(),
                                trace == null ? 0 : trace.suppliedStepPx().orElse(0)));
        // Whether a plug-in's edges were lost in blur is for it to say.
        double blurPx = width.maskSupplied() && !width.usesRefined()
                ? 0
                : traces.unchecked(finger).blurPx(band);
        return new Stretch(
                width,
                new EdgeEvidence(
                        blurPx,
                        noisePx,
                        width.statedErrorPx().orElse(sides.leftPx()),
                        width.statedErrorPx().orElse(sides.rightPx()),
                        0,
                        sides.leftMeets(),
                        sides.rightMeets()));
    }
}
