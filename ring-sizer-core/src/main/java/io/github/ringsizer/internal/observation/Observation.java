package io.github.ringsizer.internal.observation;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.camera.CameraTags;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What one photo shows.
 *
 * @param card the card that gives the scale; none is looked for where the scale is known
 * @param hand the hand nearest that card
 * @param conditions what may explain a refusal
 * @param fingers the fingers that were asked for, unless the photo, the card or the hand is missing
 */
public record Observation(
        CameraTags camera,
        Optional<CardSighting> card,
        Optional<Skeleton> hand,
        Set<Condition> conditions,
        Outcome<Map<Finger, FingerSighting>> fingers) {
    public boolean shows(Point point) {
        return camera.picture().contains(point);
    }

    /** In pixels, without any bars around the picture. */
    public double longSide() {
        return camera.picture().longSide();
    }
}
