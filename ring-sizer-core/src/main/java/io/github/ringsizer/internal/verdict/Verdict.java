package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One photo's result for one finger.
 *
 * @param finger {@link Finger#AUTO} if the photo was refused before one was chosen
 * @param warnings most pressing first
 * @param cardCorners empty without a card
 */
public record Verdict(
        Finger finger,
        Outcome<Reading> reading,
        List<Warning> warnings,
        List<Point> cardCorners,
        OptionalDouble scalePxPerCm,
        boolean handDetected,
        boolean viewAngleOk)
        implements Judgement {
    /** Failures whose cause was seen in the photo. */
    private static final Set<FailReason> SEEN_CAUSES = Set.of(
            FailReason.VIEW_TOO_TILTED,
            FailReason.FINGER_CURLED,
            FailReason.ZONE_OUT_OF_FRAME,
            FailReason.RING_ON_FINGER,
            FailReason.IMAGE_TOO_BLURRY,
            FailReason.FINGER_MASK_TOO_SMALL,
            FailReason.CARD_ON_HAND);

    @Override
    public Optional<SizedFinger> sized() {
        return reading.made().map(Reading::sized);
    }

    @Override
    public Optional<EdgeMethodUsed> edgeMethodUsed() {
        return reading.made().flatMap(Reading::edgeMethodUsed);
    }

    @Override
    public Optional<FailReason> failReason() {
        return reading.refusal().map(Outcome.Refused::reason);
    }

    @Override
    public Optional<String> hintCode() {
        FailReason reason = failReason().orElse(null);
        if (reason == null) {
            return warnings.stream().findFirst().map(Warning::code);
        }
        // These hide things, so they are the likely cause wherever something was not found.
        return Optional.of(Stream.of(
                        Warning.RING_NEAR_ZONE,
                        Warning.FINGER_COVERED,
                        Warning.TOO_DARK,
                        Warning.BLURRY,
                        Warning.GREYSCALE)
                .filter(warning -> warnings.contains(warning) && !SEEN_CAUSES.contains(reason))
                .findFirst()
                .map(Warning::code)
                .orElse(reason.code()));
    }
}
