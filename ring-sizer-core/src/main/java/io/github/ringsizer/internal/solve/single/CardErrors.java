package io.github.ringsizer.internal.solve.single;

import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.observation.CardSighting;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.ScaleSolution;

/** The errors of a scale that the card's pose does not show. */
public final class CardErrors {
    /** Worn cards differ in size, and lenses distort, by about this share. */
    private static final double CARD_SIZE_ERROR = 0.002;

    /** The relative scale error per unit of card confidence below {@link CardSighting#MIN_SURE_CONFIDENCE}. */
    private static final double SCALE_ERROR_PER_CARD_DOUBT = 0.25;

    /** A wallet of 10 mm brings the card this share nearer the camera, and a holder's rim can add as much to its length. */
    private static final double RAISED_CARD_ERROR = 0.04;

    /** A side that glare hides leaves the card's tilt open, which on painted glare put widths off by this share. */
    private static final double GLARE_ERROR = 0.05;

    private CardErrors() {}

    /** Each as a share of a length that is measured by this scale. */
    public static ErrorBudget of(ScaleSolution scale) {
        double cardDoubt = Math.max(0, CardSighting.MIN_SURE_CONFIDENCE - scale.cardConfidence());
        return ErrorBudget.of(ErrorSource.CARD_SIZE, CARD_SIZE_ERROR)
                .plus(ErrorSource.DOUBTFUL_CARD, SCALE_ERROR_PER_CARD_DOUBT * cardDoubt)
                // Either of two cards may be the true one, so the interval reaches to what the other would give.
                .plus(ErrorSource.RIVAL_CARD, scale.disagreement() / Normal.SIGMAS_IN_95_PERCENT)
                .plus(ErrorSource.RAISED_CARD, scale.cardRaised() ? RAISED_CARD_ERROR : 0)
                .plus(ErrorSource.CARD_CORNERS, scale.cardUnderGlare() ? GLARE_ERROR : 0);
    }
}
