package io.github.ringsizer.internal.observation;

import io.github.ringsizer.card.Card;
import java.util.List;

/**
 * The card that gives the scale.
 *
 * @param rivals other cards whose size is plausible for the hand
 * @param blurMm the blur at its sides, as a Gaussian's sigma on the card
 * @param raised whether it lies on a wallet or in a holder
 * @param underGlare whether a highlight hides one of its sides
 */
public record CardSighting(Card card, List<Card> rivals, double blurMm, boolean raised, boolean underGlare) {
    /** Below this, a detector has been seen to follow a printed edge rather than the card's. */
    public static final double MIN_SURE_CONFIDENCE = 0.8;

    /** Sharp photos show 0.2 to 0.4 mm. */
    public static final double NOTICEABLE_BLUR_MM = 0.55;
}
