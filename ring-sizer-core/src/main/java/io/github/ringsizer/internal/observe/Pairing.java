package io.github.ringsizer.internal.observe;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.camera.CameraTags;
import io.github.ringsizer.internal.camera.CardPose;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Lens;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.observation.Skeleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The card that gives the scale, with the hand beside it.
 *
 * @param hand the hand nearest the card, if the photo shows one
 * @param rivals the other cards whose size suits a hand
 */
record Pairing(Card card, CardShape shape, Optional<Skeleton> hand, List<Card> rivals) {
    /** Wrist to middle knuckle, in millimetres, from a small child's to a very large hand held off the table. */
    private static final double SHORTEST_PALM_MM = 50;

    private static final double LONGEST_PALM_MM = 160;

    /**
     * Of the cards that give a hand a human size, takes the one nearest a hand, and a sure one before a doubtful one.
     * The others are sheets, labels or panels.
     */
    static Optional<Pairing> among(List<Card> cards, CardShape shape, List<Skeleton> hands) {
        List<Pairing> possible = cards.stream()
                .map(card -> new Pairing(
                        card,
                        shape,
                        hands.stream().min(Comparator.comparingDouble(hand -> distance(card, hand))),
                        List.of()))
                .filter(Pairing::isPossible)
                .toList();
        return possible.stream()
                .min(Comparator.comparing((Pairing pair) -> pair.card.confidence() < CardSighting.MIN_SURE_CONFIDENCE)
                        .thenComparingDouble(pair ->
                                pair.hand.map(hand -> distance(pair.card, hand)).orElse(0.0)))
                .map(best -> new Pairing(
                        best.card,
                        shape,
                        best.hand,
                        possible.stream()
                                .filter(other -> !other.equals(best))
                                .map(Pairing::card)
                                .toList()));
    }

    /** The scale on the table under a point, good enough to size a search by. */
    double pixelsPerMmAt(Point point) {
        return quad().pixelsPerMmAt(point);
    }

    /** The camera under the likeliest lens alone, which is good enough to search the table by. */
    Camera roughCamera(CameraTags tags) {
        Lens lens = Lens.hypotheses(tags, OptionalDouble.empty(), quad().meanPixelsPerMm())
                .get(0);
        return CardPose.of(quad(), card.cornerErrorPx(), lens).camera();
    }

    Quad quad() {
        return new Quad(shape, card.corners());
    }

    private boolean isPossible() {
        return hand.map(skeleton -> skeleton.palmLength()
                        / pixelsPerMmAt(skeleton.joints(Finger.MIDDLE).get(0)))
                .map(palmMm -> palmMm >= SHORTEST_PALM_MM && palmMm <= LONGEST_PALM_MM)
                .orElse(true);
    }

    private static double distance(Card card, Skeleton hand) {
        return hand.distanceTo(Line.centroid(card.corners()));
    }
}
