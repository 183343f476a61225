package io.github.ringsizer.internal.judge;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.verdict.Advice;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Picks the one cue to show for a live frame, from the verdict that measuring the frame would give. */
public final class Coach {
    /** A phone's main camera shows less table than this from within 15 cm, where it loses focus. */
    private static final double MIN_FIELD_MM = 205;

    /** The large main cameras cannot focus from within 20 cm, where they show less table than this. */
    private static final double FOCUSED_FIELD_MM = 290;

    /** A little stricter than a measurement's limit, to leave a margin for camera shake. */
    private static final double MIN_CARD_SHARE = 1.15 * Doubts.MIN_CARD_SHARE;

    /** With this error from a doubtful hand alone, a measurement would give no size. */
    private static final double MAX_HAND_ERROR_MM = 0.8;

    /** In the order in which to fix them. Other warnings are due to the frame's small size, or have no remedy. */
    private enum Cue {
        TOO_DARK(Warning.TOO_DARK),
        CARD_NOT_DETECTED(FailReason.CARD_NOT_DETECTED),
        HAND_NOT_DETECTED(FailReason.HAND_NOT_DETECTED),
        CARD_ON_HAND(FailReason.CARD_ON_HAND),
        RING_ON_FINGER(FailReason.RING_ON_FINGER, Warning.RING_NEAR_ZONE),
        CARD_RAISED(Warning.CARD_RAISED),
        TOO_CLOSE,
        OUT_OF_FRAME(FailReason.ZONE_OUT_OF_FRAME),
        TOO_FAR(FailReason.FINGER_MASK_TOO_SMALL),
        VIEW_TILTED(FailReason.VIEW_TOO_TILTED, Warning.VIEW_TILTED),
        BLURRY(FailReason.IMAGE_TOO_BLURRY, Warning.BLURRY),
        FINGER_CURLED(FailReason.FINGER_CURLED),
        FINGER_COVERED(Warning.FINGER_COVERED),
        FINGERS_TOUCHING(Warning.FINGERS_TOUCHING),
        CARDS_DISAGREE(Warning.CARDS_DISAGREE),
        CARD_GLARE(Warning.CARD_GLARE),
        OVEREXPOSED(Warning.OVEREXPOSED);

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<Enum<?>> causes;

        Cue(Enum<?>... causes) {
            this.causes = List.of(causes);
        }

        boolean follows(Verdict verdict) {
            return Stream.concat(verdict.failReason().stream(), verdict.warnings().stream())
                    .anyMatch(causes::contains);
        }
    }

    private Coach() {}

    public static Advice advise(PhotoSolution frame, Verdict verdict) {
        Optional<String> cue = Arrays.stream(Cue.values())
                .filter(each -> each.follows(verdict) || showsIn(each, frame, verdict))
                .findFirst()
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .or(() -> verdict.failReason().map(FailReason::code));
        Optional<ScaleSolution> byCard = byCard(frame);
        return new Advice(
                cue,
                verdict.cardCorners(),
                frame.observation().hand().map(hand -> hand.hand().landmarks()).orElse(List.of()),
                byCard.map(ScaleSolution::handLeanDegrees).orElse(OptionalDouble.empty()),
                byCard.stream()
                        .mapToDouble(ScaleSolution::tiltDegrees)
                        .filter(Double::isFinite)
                        .findAny(),
                frame.observation().card().stream()
                        .mapToDouble(CardSighting::blurMm)
                        .filter(Double::isFinite)
                        .findAny());
    }

    private static boolean showsIn(Cue cue, PhotoSolution frame, Verdict verdict) {
        return switch (cue) {
            case HAND_NOT_DETECTED ->
                verdict.sized()
                        .filter(sized -> sized.zone().error().sigma(ErrorSource.DOUBTFUL_HAND) > MAX_HAND_ERROR_MM)
                        .isPresent();
            case TOO_CLOSE -> {
                double minMm = Cue.BLURRY.follows(verdict) ? FOCUSED_FIELD_MM : MIN_FIELD_MM;
                yield byCard(frame)
                        .filter(scale -> frame.observation().longSide() < minMm * scale.pixelsPerMm())
                        .isPresent();
            }
            case TOO_FAR ->
                byCard(frame)
                        .filter(scale -> scale.cardShare() < MIN_CARD_SHARE)
                        .isPresent();
            case OUT_OF_FRAME ->
                !Stream.concat(verdict.cardCorners().stream(), joints(frame, verdict.finger()).stream())
                        .allMatch(frame.observation()::shows);
            default -> false;
        };
    }

    /** A fingertip may leave the frame, since nothing is measured there. */
    private static List<Point> joints(PhotoSolution frame, Finger finger) {
        return frame.observation()
                .hand()
                .filter(hand -> finger != Finger.AUTO)
                .map(hand -> hand.joints(finger).subList(0, 3))
                .orElse(List.of());
    }

    /** The scale, if a card gave it: a known scale gives no camera pose. */
    private static Optional<ScaleSolution> byCard(PhotoSolution frame) {
        return frame.scale().filter(scale -> frame.observation().card().isPresent());
    }
}
