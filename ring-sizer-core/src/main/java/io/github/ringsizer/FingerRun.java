package io.github.ringsizer;

import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.AxisFinder;
import io.github.ringsizer.internal.finger.Band;
import io.github.ringsizer.internal.finger.FingerMask;
import io.github.ringsizer.internal.finger.RingZone;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.finger.WornRing;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.quality.Light;
import io.github.ringsizer.internal.scale.Scale;
import io.github.ringsizer.internal.width.RefinedEdges;
import io.github.ringsizer.internal.width.Regions;
import io.github.ringsizer.internal.width.Silhouette;
import io.github.ringsizer.internal.width.WidthChoice;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stages for one finger, in order. Each notes what it found, and any may end the run with a refusal. */
final class FingerRun {
    private final Options options;
    private final Plugins plugins;
    private final Photo photo;
    private final Skeleton skeleton;
    private final Scale scale;
    private final Findings findings;
    private final Finger finger;

    FingerRun(Options options, Plugins plugins, Photo photo, Skeleton skeleton, Scale scale, Findings findings) {
        this.options = options;
        this.plugins = plugins;
        this.photo = photo;
        this.skeleton = skeleton;
        this.scale = scale;
        this.findings = findings;
        this.finger = findings.finger;
    }

    void run() {
        if (skeleton.isCurled(finger)) {
            throw new Refusal(FailReason.FINGER_CURLED);
        }
        RingZone.requireInView(photo, skeleton, finger);
        findings.warnings.addAll(Light.atFinger(photo, skeleton.firstSegment(finger), findings.survey.card));
        findings.mask = segment();
        Line axis = AxisFinder.find(options.axisMethod(), skeleton, finger, findings.mask);
        RingZone zone = RingZone.locate(photo, axis, skeleton, finger, findings.mask);
        findings.zone = zone;
        checkForRing(zone.band());

        WidthChoice width = width(zone.band(), refined -> findings.refined = refined);
        findings.silhouette = width.chosen();
        Scale.Diameter diameter = diameter(width.chosen());
        if (!WidthChoice.isPossibleWidth(diameter.mm())) {
            throw new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED);
        }

        Appraisal appraisal = new Appraisal(photo, skeleton, scale, findings, zone, width, diameter);
        findings.warnings.addAll(appraisal.warnings());
        double confidence =
                Math.min(plugins.confidence(appraisal.evidence()), appraisal.confidenceCeiling(findings.warnings));
        findings.reading = new Reading(
                diameter.mm(),
                diameter.onPlaneMm(),
                appraisal.uncertainty(),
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
            if (options.edgeMethod() == EdgeMethod.SOBEL && refusal.reason() != FailReason.FINGER_MASK_TOO_SMALL) {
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
                        refined, contour, silhouette -> diameter(silhouette).mm());
    }

    private Scale.Diameter diameter(Silhouette silhouette) {
        return scale.diameter(silhouette.centre(), silhouette.direction(), silhouette.widthPx());
    }

    private String methodUsed(WidthChoice width) {
        return options.edgeMethod() == EdgeMethod.AUTO
                ? (width.usesRefined() ? "sobel" : "contour_fallback")
                : options.edgeMethod().name().toLowerCase(Locale.ROOT);
    }

    private @Nullable MethodComparison comparison(WidthChoice width) {
        if (options.edgeMethod() != EdgeMethod.COMPARE || width.contour() == null || width.refined() == null) {
            return null;
        }
        return new MethodComparison(
                diameter(width.contour()).mm() / 10,
                width.refined().silhouette().stream()
                        .mapToDouble(silhouette -> diameter(silhouette).mm() / 10)
                        .findAny(),
                width.usesRefined() ? EdgeMethod.SOBEL : EdgeMethod.CONTOUR);
    }
}
