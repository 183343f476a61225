package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.confidence.Evidence;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.finger.RingZone;
import io.github.ringsizer.internal.finger.SideEvidence;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.quality.Blur;
import io.github.ringsizer.internal.scale.Scale;
import io.github.ringsizer.internal.scale.Uncertainty;
import io.github.ringsizer.internal.width.Silhouette;
import io.github.ringsizer.internal.width.WidthChoice;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** Weighs how far one width can be trusted: its interval, its warnings and the evidence for its confidence. */
final class Appraisal {
    /** One US ring size. */
    private static final double RING_SIZE_MM = 0.8128;

    private static final double USUAL_LEAST_WIDTH_MM = 10;
    private static final double USUAL_MOST_WIDTH_MM = 30;

    /** Blur, as a Gaussian's sigma, from which an edge is lost in the finger's shading. */
    private static final double HOPELESS_BLUR_MM = 1.5;

    /** A finger's rim is shaded, so its edge is found off by this share of slight blur, and by all of any more. */
    private static final double ERROR_PER_BLUR = 0.25;

    /** The error, in pixels as held, that sharpening and compression leave in a width. */
    private static final double SAMPLING_ERROR_PIXELS = 0.25;

    /** Neighbouring rows share their noise: a zone holds about this many independent ones. */
    private static final double INDEPENDENT_ROWS = 6;

    /** The error when a side is pressed by a neighbour or a ring, or was found with no mask or no colour. */
    private static final double UNSEEN_SIDE_ERROR_MM = 0.5;

    /** Fingers differ from what their hand's size suggests by up to this log ratio; more hints at a wrong edge. */
    private static final double HAND_PROPORTION_SPREAD = 0.3;

    /** The error of a side that does not stand out at all. */
    private static final double FAINT_SIDE_ERROR_MM = 0.6;

    /** Distinctness from which a side adds no doubt, and at which it is mere noise. */
    private static final double CLEAR_SIDE = 0.6;

    private static final double FAINT_SIDE = 0.2;

    /** An edge error, as a standard deviation, that alone spans most of a ring size at 95%. */
    private static final double UNCERTAIN_EDGES_MM = 0.33;

    private static final double LEAST_PIXELS_PER_MM = 3;

    /** A card shorter than this share of the photo's long side is over 55 cm from a phone's main camera. */
    private static final double LEAST_CARD_SHARE = 0.115;

    /** Below this, a detector has been seen to follow a printed edge rather than the card's. */
    private static final double LEAST_CARD_CONFIDENCE = 0.8;

    /** The share by which the scale may be off for each point of confidence short of that. */
    private static final double SCALE_ERROR_PER_CARD_DOUBT = 0.25;

    /** The tilt whose cosine alone brings the scale's confidence down to 0.9. */
    private static final double TILTED_DEGREES = 25.8;

    /** Half-widths of the interval for which the measurement's score is 1 and 0. */
    private static final double TIGHT_INTERVAL_MM = 0.25;

    private static final double USELESS_INTERVAL_MM = 1.5;

    private static final double HIGHEST_MEDIUM = 0.85;
    private static final double HIGHEST_LOW = 0.59;

    private final Photo photo;
    private final Skeleton skeleton;
    private final Scale scale;
    private final Findings findings;
    private final WidthChoice width;
    private final Scale.Diameter diameter;
    private final SideEvidence sides;
    private final double mmPerPixel;
    private final double blurMm;
    private final double edgeErrorMm;
    private final Uncertainty uncertainty;

    /**
     * Gathers the evidence.
     *
     * @throws Refusal if the finger is too blurred to measure
     */
    Appraisal(
            Photo photo,
            Skeleton skeleton,
            Scale scale,
            Findings findings,
            RingZone zone,
            WidthChoice width,
            Scale.Diameter diameter) {
        this.photo = photo;
        this.skeleton = skeleton;
        this.scale = scale;
        this.findings = findings;
        this.width = width;
        this.diameter = diameter;
        Silhouette silhouette = width.chosen();
        sides = findings.mask == null ? new SideEvidence(0, 0, false) : findings.mask.evidence(zone.band());
        mmPerPixel = diameter.mm() / silhouette.widthPx();
        blurMm = Blur.atFingerMm(photo, silhouette, 1 / mmPerPixel);
        if (blurMm > HOPELESS_BLUR_MM) {
            throw new Refusal(FailReason.IMAGE_TOO_BLURRY);
        }
        boolean unseen = sides.touching()
                || findings.mask == null
                || findings.warnings.contains(Warning.GREYSCALE)
                || findings.warnings.contains(Warning.RING_NEAR_ZONE);
        edgeErrorMm = Stats.inQuadrature(
                mmPerPixel * Stats.MAD_TO_SIGMA * Stats.mad(silhouette.widths()) / Math.sqrt(INDEPENDENT_ROWS),
                mmPerPixel * SAMPLING_ERROR_PIXELS * photo.finestStep(),
                mmPerPixel * width.disagreementPx() / 2,
                mmPerPixel * sides.ambiguityPx(),
                ERROR_PER_BLUR * blurMm + Math.max(0, blurMm - Blur.NOTICEABLE_AT_CARD_MM),
                FAINT_SIDE_ERROR_MM * (1 - clarity()),
                diameter.mm()
                        * Math.max(
                                0,
                                Math.abs(Math.log(silhouette.widthPx() / skeleton.expectedWidth(findings.finger)))
                                        - HAND_PROPORTION_SPREAD),
                unseen ? UNSEEN_SIDE_ERROR_MM : 0);
        double placementErrorMm = mmPerPixel * silhouette.taper() * zone.placementPx();
        Card card = findings.survey.card;
        double cardErrorMm = card == null
                ? 0
                : diameter.mm() * SCALE_ERROR_PER_CARD_DOUBT * Math.max(0, LEAST_CARD_CONFIDENCE - card.confidence());
        uncertainty = diameter.error()
                .plus(new Uncertainty(Stats.inQuadrature(edgeErrorMm, placementErrorMm, cardErrorMm), 0));
    }

    Uncertainty uncertainty() {
        return uncertainty;
    }

    Set<Warning> warnings() {
        Card card = findings.survey.card;
        Map<Warning, Boolean> checks = new EnumMap<>(Warning.class);
        checks.put(
                Warning.BLURRY,
                blurMm > Blur.NOTICEABLE_AT_FINGER_MM
                        || (card != null
                                && Blur.atCardMm(photo, card, scale.pixelsPerMm()) > Blur.NOTICEABLE_AT_CARD_MM));
        checks.put(Warning.FINGERS_TOUCHING, sides.touching());
        checks.put(Warning.VIEW_TILTED, scale.tiltDegrees() > TILTED_DEGREES);
        checks.put(
                Warning.CARD_TOO_SMALL,
                card != null
                        && scale.pixelsPerMm() * Card.LENGTH_MM
                                < LEAST_CARD_SHARE * Math.max(photo.width(), photo.height()));
        checks.put(
                Warning.CARD_UNCERTAIN, card != null && card.confidence() * scale.shapeFit() < LEAST_CARD_CONFIDENCE);
        checks.put(Warning.LOW_RESOLUTION, mmPerPixel * LEAST_PIXELS_PER_MM > 1);
        checks.put(Warning.EDGES_UNCERTAIN, edgeErrorMm > UNCERTAIN_EDGES_MM);
        checks.put(Warning.LANDMARKS_UNCERTAIN, !skeleton.hasSoundLandmarks(findings.finger));
        checks.put(Warning.UNUSUAL_WIDTH, diameter.mm() < USUAL_LEAST_WIDTH_MM || diameter.mm() > USUAL_MOST_WIDTH_MM);
        checks.put(Warning.WIDE_INTERVAL, !(uncertainty.halfWidth() <= RING_SIZE_MM));
        checks.values().removeIf(applies -> !applies);
        return checks.keySet();
    }

    Evidence evidence() {
        Card card = findings.survey.card;
        Evidence evidence = Evidence.of(
                card == null ? 1 : card.confidence() * scale.confidence(),
                skeleton.hand().confidence() * clarity(),
                Stats.ramp(uncertainty.halfWidth(), USELESS_INTERVAL_MM, TIGHT_INTERVAL_MM));
        return width.usesRefined() && width.refined() != null
                ? evidence.withEdgeQuality(width.refined().quality())
                : evidence;
    }

    /** A weighted mean lets good scores hide one bad one, so doubt also sets a limit. */
    double confidenceCeiling(Set<Warning> warnings) {
        if (uncertainty.halfWidth() > 2 * RING_SIZE_MM) {
            return HIGHEST_LOW;
        }
        return warnings.stream().allMatch(Warning.FOCAL_LENGTH_ASSUMED::equals) ? 1 : HIGHEST_MEDIUM;
    }

    private double clarity() {
        return Stats.ramp(sides.distinctness(), FAINT_SIDE, CLEAR_SIDE);
    }
}
