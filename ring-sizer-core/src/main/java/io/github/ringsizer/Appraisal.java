package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.confidence.Evidence;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.quality.Blur;
import io.github.ringsizer.internal.quality.EdgeDoubt;
import io.github.ringsizer.internal.scale.Scale;
import io.github.ringsizer.internal.scale.Uncertainty;
import io.github.ringsizer.internal.width.RefinedEdges;
import io.github.ringsizer.internal.width.Silhouette;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.Collection;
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

    /** Flesh shifts as a hand is laid down, by about this much at one standard deviation. It is an estimate. */
    private static final double POSTURE_ERROR_MM = 0.12;

    /** Fingers differ from what their hand's size suggests by up to this log ratio; more hints at a wrong edge. */
    private static final double HAND_PROPORTION_SPREAD = 0.3;

    private static final double LEAST_PIXELS_PER_MM = 3;

    /** A card shorter than this share of the photo's long side is over 55 cm from a phone's main camera. */
    private static final double LEAST_CARD_SHARE = 0.115;

    /** Below this, a detector has been seen to follow a printed edge rather than the card's. */
    static final double LEAST_CARD_CONFIDENCE = 0.8;

    /** The share by which the scale may be off for each point of confidence short of that. */
    private static final double SCALE_ERROR_PER_CARD_DOUBT = 0.25;

    /** Two true cards on one table agree on the scale at the hand to within this share. */
    private static final double CARDS_AGREE_WITHIN = 0.03;

    /** The tilt whose cosine alone brings the scale's confidence down to 0.9. */
    private static final double TILTED_DEGREES = 25.8;

    /** Half-widths of the interval for which the measurement's score is 1 and 0. */
    private static final double TIGHT_INTERVAL_MM = 0.35;

    private static final double USELESS_INTERVAL_MM = 1.5;

    private static final double HIGHEST_MEDIUM = 0.85;
    private static final double HIGHEST_LOW = 0.59;

    private final Setting setting;
    private final Finger finger;
    private final Gauging zone;
    private final EdgeDoubt edges;
    private final Uncertainty uncertainty;

    /**
     * Gathers the evidence, given the warnings so far.
     *
     * @throws Refusal if the finger is too blurred to measure
     */
    Appraisal(Setting setting, Finger finger, Gauging zone, double placementPx, Set<Warning> known) {
        this.setting = setting;
        this.finger = finger;
        this.zone = zone;
        if (zone.edges().blurMm() > HOPELESS_BLUR_MM) {
            throw new Refusal(FailReason.IMAGE_TOO_BLURRY);
        }
        Silhouette silhouette = zone.width().chosen();
        double disproportion =
                Math.abs(Math.log(silhouette.widthPx() / setting.skeleton().expectedWidth(finger)));
        EdgeDoubt doubt = zone.edges().withBias(zone.mm() * Math.max(0, disproportion - HAND_PROPORTION_SPREAD));
        edges = known.contains(Warning.GREYSCALE) || known.contains(Warning.RING_NEAR_ZONE)
                ? doubt.withUnseenSide()
                : doubt;
        double placementMm = zone.mmPerPixel() * silhouette.taper() * placementPx;

        uncertainty = zone.diameter()
                .error()
                .plus(edges.error())
                .plus(new Uncertainty(Math.hypot(placementMm, POSTURE_ERROR_MM), cardErrorMm()));
    }

    Width zoneWidth() {
        return new Width(zone.mm(), uncertainty);
    }

    /** The knuckle's width: it shares the scale's and the posture's errors, but has edges of its own. */
    Width knuckleWidth(Gauging knuckle) {
        return new Width(
                knuckle.mm(),
                knuckle.diameter()
                        .error()
                        .plus(knuckle.edges().error())
                        .plus(new Uncertainty(POSTURE_ERROR_MM, cardErrorMm())));
    }

    Set<Warning> warnings() {
        Photo photo = setting.photo();
        Scale scale = setting.scale();
        Card card = setting.card();
        Map<Warning, Boolean> checks = new EnumMap<>(Warning.class);
        checks.put(
                Warning.BLURRY,
                edges.blurMm() > Blur.NOTICEABLE_AT_FINGER_MM
                        || (card != null
                                && Blur.atCardMm(photo, card, scale.pixelsPerMm()) > Blur.NOTICEABLE_AT_CARD_MM));
        checks.put(Warning.FINGERS_TOUCHING, edges.touching());
        checks.put(Warning.VIEW_TILTED, scale.tiltDegrees() > TILTED_DEGREES);
        checks.put(
                Warning.CARD_TOO_SMALL,
                card != null
                        && scale.pixelsPerMm() * Card.LENGTH_MM
                                < LEAST_CARD_SHARE * Math.max(photo.width(), photo.height()));
        checks.put(Warning.CARDS_DISAGREE, setting.cardDisagreement() > CARDS_AGREE_WITHIN);
        checks.put(Warning.CARD_UNCERTAIN, cardConfidence() * scale.shapeFit() < LEAST_CARD_CONFIDENCE);
        checks.put(Warning.LOW_RESOLUTION, zone.mmPerPixel() * LEAST_PIXELS_PER_MM > 1);
        checks.put(Warning.EDGES_UNCERTAIN, edges.isSerious());
        checks.put(Warning.LANDMARKS_UNCERTAIN, !setting.skeleton().hasSoundLandmarks(finger));
        checks.put(Warning.UNUSUAL_WIDTH, zone.mm() < USUAL_LEAST_WIDTH_MM || zone.mm() > USUAL_MOST_WIDTH_MM);
        checks.values().removeIf(applies -> !applies);
        return checks.keySet();
    }

    Evidence evidence(Width calibrated) {
        Evidence evidence = Evidence.of(
                cardConfidence() * setting.scale().confidence(),
                setting.skeleton().hand().confidence() * edges.clarity(),
                Stats.ramp(calibrated.error().halfWidth(), USELESS_INTERVAL_MM, TIGHT_INTERVAL_MM));
        RefinedEdges refined = zone.width().refined();
        return zone.width().usesRefined() && refined != null ? evidence.withEdgeQuality(refined.quality()) : evidence;
    }

    static boolean isWide(Sizing.Result sized) {
        return halfWidthMm(sized) > RING_SIZE_MM;
    }

    /** A weighted mean lets good scores hide one bad one, so doubt also sets a limit. */
    static double confidenceCeiling(Sizing.Result sized, Collection<Warning> warnings) {
        if (halfWidthMm(sized) > 2 * RING_SIZE_MM) {
            return HIGHEST_LOW;
        }
        return warnings.stream().allMatch(Warning.FOCAL_LENGTH_ASSUMED::equals) ? 1 : HIGHEST_MEDIUM;
    }

    private double cardConfidence() {
        return setting.card() == null ? 1 : setting.card().confidence();
    }

    private double cardErrorMm() {
        // Either card may be the true one, so the interval reaches to what the other would give.
        double rival = setting.cardDisagreement() > CARDS_AGREE_WITHIN
                ? setting.cardDisagreement() / Normal.SIGMAS_IN_95_PERCENT
                : 0;
        return zone.mm()
                * Math.hypot(rival, SCALE_ERROR_PER_CARD_DOUBT * Math.max(0, LEAST_CARD_CONFIDENCE - cardConfidence()));
    }

    private static double halfWidthMm(Sizing.Result sized) {
        return Math.max(sized.zone().error().halfWidth(), sized.ring().uncertaintyMm());
    }
}
