package io.github.ringsizer;

import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.AxisFinder;
import io.github.ringsizer.internal.finger.Band;
import io.github.ringsizer.internal.finger.FingerMask;
import io.github.ringsizer.internal.finger.Knuckle;
import io.github.ringsizer.internal.finger.RingZone;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.finger.WornRing;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.quality.Light;
import io.github.ringsizer.internal.width.RefinedEdges;
import io.github.ringsizer.internal.width.Regions;
import io.github.ringsizer.internal.width.Silhouette;
import io.github.ringsizer.internal.width.WidthChoice;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.Calibration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The stages for one finger, in order. Each notes what it found, and any may end the run with a refusal. */
final class FingerRun {
    private final Options options;
    private final Plugins plugins;
    private final Setting setting;
    private final Photo photo;
    private final Skeleton skeleton;
    private final Findings findings;
    private final Finger finger;

    FingerRun(Options options, Plugins plugins, Setting setting, Findings findings) {
        this.options = options;
        this.plugins = plugins;
        this.setting = setting;
        this.photo = setting.photo();
        this.skeleton = setting.skeleton();
        this.findings = findings;
        this.finger = findings.finger;
    }

    void run() {
        Stopwatch stopwatch = findings.stopwatch;
        RingZone zone = stopwatch.time("finger", this::findZone);
        Gauging gauging = stopwatch.time("width", () -> gauge(zone));
        Optional<Gauging> knuckle = stopwatch.time("knuckle", () -> knuckle(zone));
        findings.reading = stopwatch.time("size", () -> conclude(zone, gauging, knuckle));
    }

    private RingZone findZone() {
        if (skeleton.isCurled(finger)) {
            throw new Refusal(FailReason.FINGER_CURLED);
        }
        RingZone.requireInView(photo, skeleton, finger);
        findings.warnings.addAll(Light.atFinger(photo, skeleton.firstSegment(finger), setting.card()));
        findings.mask = segment();
        Line axis = AxisFinder.find(options.axisMethod(), skeleton, finger, findings.mask);
        RingZone zone = RingZone.locate(photo, axis, skeleton, finger, findings.mask);
        findings.zone = zone;
        checkForRing(zone.band());
        return zone;
    }

    private Gauging gauge(RingZone zone) {
        WidthChoice width = width(zone.band(), refined -> findings.refined = refined);
        findings.silhouette = width.chosen();
        return Gauging.of(setting, findings.mask, zone.band(), width);
    }

    private Reading conclude(RingZone zone, Gauging gauging, Optional<Gauging> knuckle) {
        Appraisal appraisal = new Appraisal(setting, finger, gauging, zone.placementPx(), findings.warnings);
        findings.warnings.addAll(appraisal.warnings());
        Sizing.Result sized = size(appraisal.zoneWidth(), knuckle.map(appraisal::knuckleWidth));
        double confidence = Math.min(
                plugins.confidence(appraisal.evidence(sized.zone())),
                Appraisal.confidenceCeiling(sized, findings.warnings));
        WidthChoice width = gauging.width();
        return new Reading(
                sized,
                gauging.diameter().onPlaneMm(),
                confidence,
                width.chosen().widthPx(),
                width.chosen().centre(),
                methodUsed(width),
                width.fallbackReason(),
                comparison(width));
    }

    RefinedEdges refine(Band band) {
        FingerMask mask = findings.mask;
        EdgeRegion region = Regions.around(photo, band, mask);
        return new RefinedEdges(
                region,
                plugins.edges(region),
                mask == null ? band.axis().direction() : mask.directionAt(band.centre()));
    }

    /** The Sobel method can go on without a mask, from gradients alone. */
    private @Nullable FingerMask segment() {
        try {
            return FingerMask.segment(photo, skeleton, finger);
        } catch (Refusal refusal) {
            boolean untraced = refusal.reason() == FailReason.FINGER_ISOLATION_FAILED
                    || refusal.reason() == FailReason.CONTOUR_EXTRACTION_FAILED;
            if (options.edgeMethod() == EdgeMethod.SOBEL && untraced) {
                return null;
            }
            throw refusal;
        }
    }

    private void checkForRing(Band zone) {
        Optional<WornRing> ring = Optional.ofNullable(findings.mask).flatMap(FingerMask::wornRing);
        if (ring.filter(worn -> worn.protrudes() && zone.overlaps(worn.band())).isPresent()) {
            throw new Refusal(FailReason.RING_ON_FINGER);
        }
        ring.ifPresent(near -> findings.warnings.add(Warning.RING_NEAR_ZONE));
    }

    private WidthChoice width(Band band, Consumer<RefinedEdges> note) {
        Silhouette contour = findings.mask == null ? null : Silhouette.ofContour(findings.mask, band);
        if (contour != null && options.edgeMethod() == EdgeMethod.CONTOUR) {
            return WidthChoice.ofContour(contour);
        }
        RefinedEdges refined = refine(band);
        note.accept(refined);
        return contour == null || options.edgeMethod() == EdgeMethod.SOBEL
                ? WidthChoice.ofRefined(refined, contour)
                : WidthChoice.between(
                        refined,
                        contour,
                        silhouette -> setting.diameter(silhouette).mm());
    }

    /** A knuckle that cannot be measured costs a warning, not the result. */
    private Optional<Gauging> knuckle(RingZone zone) {
        try {
            return Knuckle.locate(photo, zone, skeleton.joints(finger).get(1), findings.mask)
                    .map(band -> Gauging.of(setting, findings.mask, band, width(band, refined -> {})));
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }

    private Sizing.Result size(Width zone, Optional<Width> knuckle) {
        Calibration calibration = options.sizing().calibration();
        Sizing.Result sized = options.sizing()
                .size(
                        zone.calibrated(calibration),
                        knuckle.map(width -> width.calibrated(calibration)).orElse(null));
        if (knuckle.isEmpty()) {
            findings.warnings.add(Warning.KNUCKLE_NOT_MEASURED);
        }
        if (Appraisal.isWide(sized)) {
            findings.warnings.add(Warning.WIDE_INTERVAL);
        }
        return sized;
    }

    private EdgeMethodUsed methodUsed(WidthChoice width) {
        return switch (options.edgeMethod()) {
            case AUTO -> width.usesRefined() ? EdgeMethodUsed.SOBEL : EdgeMethodUsed.CONTOUR_FALLBACK;
            case CONTOUR -> EdgeMethodUsed.CONTOUR;
            case SOBEL -> EdgeMethodUsed.SOBEL;
            case COMPARE -> EdgeMethodUsed.COMPARE;
        };
    }

    private @Nullable MethodComparison comparison(WidthChoice width) {
        if (options.edgeMethod() != EdgeMethod.COMPARE || width.contour() == null || width.refined() == null) {
            return null;
        }
        ToDoubleFunction<Silhouette> centimetres = silhouette -> options.sizing()
                        .calibration()
                        .apply(setting.diameter(silhouette).mm())
                / 10;
        return new MethodComparison(
                centimetres.applyAsDouble(width.contour()),
                width.refined().silhouette().stream().mapToDouble(centimetres).findAny(),
                width.usesRefined() ? EdgeMethod.SOBEL : EdgeMethod.CONTOUR);
    }
}
