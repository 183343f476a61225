package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.finger.Skeleton;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.scale.Scale;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The card that gives the scale, with the hand beside it.
 *
 * @param hand the hand nearest the card; null if the photo shows none
 * @param disagreement the share by which another card would change the scale at that hand; zero if there is none
 */
record CardChoice(Card card, Scale scale, @Nullable Skeleton hand, double disagreement) {
    /** Wrist to middle knuckle, in millimetres, from a small child's to a very large hand held off the table. */
    private static final double SHORTEST_PALM_MM = 50;

    private static final double LONGEST_PALM_MM = 160;

    /**
     * Of the cards that give a hand a human size, takes the one nearest a hand, and a sure one before a doubtful one.
     * The others are sheets, labels or panels.
     */
    static Optional<CardChoice> among(List<Card> cards, List<Skeleton> hands, Function<Card, Scale> scaleOf) {
        List<CardChoice> possible = cards.stream()
                .map(card -> new CardChoice(
                        card,
                        scaleOf.apply(card),
                        hands.stream()
                                .min(Comparator.comparingDouble(hand -> distance(card, hand)))
                                .orElse(null),
                        0))
                .filter(CardChoice::isPossible)
                .toList();
        return possible.stream()
                .min(Comparator.comparing(
                                (CardChoice choice) -> choice.card.confidence() < Appraisal.LEAST_CARD_CONFIDENCE)
                        .thenComparingDouble(choice -> choice.hand == null ? 0 : distance(choice.card, choice.hand)))
                .map(best -> new CardChoice(
                        best.card,
                        best.scale,
                        best.hand,
                        possible.stream()
                                .mapToDouble(best::disagreementWith)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0)));
    }

    private boolean isPossible() {
        return scale.pixelsPerMm() > 0
                && (hand == null || (palmMm(hand) >= SHORTEST_PALM_MM && palmMm(hand) <= LONGEST_PALM_MM));
    }

    private double disagreementWith(CardChoice other) {
        return hand == null ? 0 : Math.abs(other.palmMm(hand) / palmMm(hand) - 1);
    }

    private double palmMm(Skeleton skeleton) {
        return skeleton.palmLength()
                / scale.pixelsPerMmAt(skeleton.joints(Finger.MIDDLE).get(0));
    }

    private static double distance(Card card, Skeleton hand) {
        return hand.distanceTo(Line.centroid(card.corners()));
    }
}
