package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.result.Warning;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What one photo says of one finger.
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
        boolean viewAngleOk) {}
