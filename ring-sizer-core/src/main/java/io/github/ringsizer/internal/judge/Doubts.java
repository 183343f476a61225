package io.github.ringsizer.internal.judge;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.Condition;
import io.github.ringsizer.internal.observation.EdgeEvidence;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The rules for warnings. */
final class Doubts {

    static final double MIN_PIXELS_PER_MM = 3;

    /** The Gaussian sigma that downscaling, chroma subsampling and our own sampling can leave on a sharp edge. */
    private static final double SHARP_BLUR_PX = 1.1;

    /** A card shorter than this share of the photo's long side is over 55 cm from a phone's main camera. */
    static final double MIN_CARD_SHARE = 0.115;

    /** The tilt whose cosine alone brings the scale's confidence down to 0.9. */
    private static final double TILTED_DEGREES = 25.8;

    /** From this viewing angle, a slightly higher neighbouring finger hides a gap of a millimetre or two. */
    private static final double HIDING_LEAN_DEGREES = 10;

    /** An error of the edges, as a standard deviation, that alone spans most of a ring size at 95%. */
    private static final double UNCERTAIN_EDGES_MM = 0.33;

    private Doubts() {}

    /** The warnings that apply whether or not a finger was measured. */
    static Set<Warning> aboutPhoto(PhotoSolution photo) {
        Set<Warning> warnings = thatApply(Map.of(
                Warning.FOCAL_LENGTH_ASSUMED,
                photo.scale().filter(ScaleSolution::focalLengthAssumed).isPresent()));
        warnings.addAll(about(photo.observation().conditions()));
        return warnings;
    }

    static List<Warning> about(Set<Condition> conditions) {
        return conditions.stream()
                .map(condition -> switch (condition) {
                    case DARK -> Warning.TOO_DARK;
                    case COLOURLESS -> Warning.GREYSCALE;
                    case CAMOUFLAGED -> Warning.EDGES_UNCERTAIN;
                    case BLURRED -> Warning.BLURRY;
                    case CLIPPED -> Warning.OVEREXPOSED;
                    case BAND -> Warning.RING_NEAR_ZONE;
                    case COVER -> Warning.FINGER_COVERED;
                    case SHORTENED -> Warning.LANDMARKS_UNCERTAIN;
                })
                .toList();
    }

    static Set<Warning> aboutFinger(PhotoSolution photo, Finger finger, FingerSolution solved) {
        ScaleSolution scale = photo.scale().orElseThrow();

        ErrorBudget errors = solved.zone().error();
        Map<Warning, Boolean> checks = aboutCard(photo);
        checks.merge(
                Warning.BLURRY,
                beyondPixels(solved.blurMm(), scale) > EdgeEvidence.NOTICEABLE_BLUR_MM,
                Boolean::logicalOr);
        checks.put(Warning.FINGERS_TOUCHING, solved.seen().evidence().touching());
        checks.put(
                Warning.SIDE_HIDDEN, solved.seen().evidence().touching() && solved.leanDegrees() > HIDING_LEAN_DEGREES);
        checks.put(Warning.VIEW_TILTED, scale.tiltDegrees() > TILTED_DEGREES);
        checks.put(Warning.LOW_RESOLUTION, solved.pixelsPerMm() < MIN_PIXELS_PER_MM);
        checks.put(Warning.EDGES_UNCERTAIN, solved.edgeErrors().sigma() > UNCERTAIN_EDGES_MM);
        checks.put(
                Warning.LANDMARKS_UNCERTAIN,
                !photo.observation().hand().orElseThrow().hasSoundLandmarks(finger)
                        || errors.sigma(ErrorSource.DOUBTFUL_HAND) > 0);

        return thatApply(checks);
    }

    /** The checks of the card that gave the scale. The map is the caller's to add to. */
    static Map<Warning, Boolean> aboutCard(PhotoSolution photo) {
        ScaleSolution scale = photo.scale().orElseThrow();
        Map<Warning, Boolean> checks = new EnumMap<>(Warning.class);
        checks.put(
                Warning.BLURRY,
                photo.observation()
                        .card()
                        .filter(card -> beyondPixels(card.blurMm(), scale) > CardSighting.NOTICEABLE_BLUR_MM)
                        .isPresent());
        checks.put(Warning.CARD_TOO_SMALL, scale.cardShare() < MIN_CARD_SHARE);
        checks.put(Warning.CARDS_DISAGREE, scale.disagreement() > 0);
        checks.put(Warning.CARD_UNCERTAIN, scale.hasDoubtfulCard());
        checks.put(Warning.CARD_RAISED, scale.cardRaised());
        checks.put(Warning.CARD_GLARE, scale.cardUnderGlare());
        return checks;
    }

    /** A ring that one photo shows is on the finger in the others too. */
    static Set<Warning> aboutShots(List<Verdict> shots) {
        return thatApply(Map.of(
                Warning.RING_NEAR_ZONE,
                shots.stream().anyMatch(shot -> shot.failReason().equals(Optional.of(FailReason.RING_ON_FINGER)))));
    }

    /** The blur less the part due to low resolution, which has its own warning and is absent at full size. */
    private static double beyondPixels(double blurMm, ScaleSolution scale) {
        double coarseness =
                Math.pow(SHARP_BLUR_PX / scale.pixelsPerMm(), 2) - Math.pow(SHARP_BLUR_PX / MIN_PIXELS_PER_MM, 2);
        return Math.sqrt(Math.max(0, blurMm * blurMm - Math.max(0, coarseness)));
    }

    static Set<Warning> thatApply(Map<Warning, Boolean> checks) {
        return checks.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Warning.class)));
    }
}
