package io.github.ringsizer.card;

import io.github.ringsizer.card.SideFit.Side;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;
import java.util.Optional;

/** Fits an outline finely, and weighs the evidence that it is a card. */
final class Verifier {
    /** Bow and lens distortion leave a real card this much misfit; at the next, it is some other oblong. */
    private static final double USUAL_MISFIT = 0.025;

    private static final double MOST_MISFIT = 0.07;

    /** A side is doubtful if less than this share of it is seen, and no evidence at the next. */
    private static final double WELL_SEEN = 0.7;

    private static final double BARELY_SEEN = 0.25;

    /** The sum of the corners' verdicts that three round ones reach, and the sum that proves nothing. */
    private static final double SURE_ROUNDNESS = 2.8;

    private static final double NO_ROUNDNESS = 1;

    /** Below this confidence, no answer is better than the answer. */
    private static final double LEAST_CONFIDENCE = 0.3;

    private Verifier() {}

    record Verified(Quad quad, double confidence, double errorPx) {}

    static Optional<Verified> verify(Photo photo, Lens lens, Quad outline) {
        Side[] sides = new Side[4];
        Arrays.setAll(sides, side -> SideFit.of(photo, outline, side));
        Quad quad = Quad.between(sides[0].line(), sides[1].line(), sides[2].line(), sides[3].line());
        if (!quad.isWiderThan(OutlineSearch.NARROWEST_PX)) {
            return Optional.empty();
        }
        Corner[] corners = new Corner[4];
        double seen = 1;
        double variance = 0;
        for (int i = 0; i < 4; i++) {
            corners[i] = Corner.measure(photo, quad, i);
            seen = Math.min(seen, sides[i].seen());
            variance += sides[i].errorPx() * sides[i].errorPx() / 4;
        }
        double confidence = Stats.ramp(lens.misfit(quad), MOST_MISFIT, USUAL_MISFIT)
                * Stats.ramp(seen, BARELY_SEEN, WELL_SEEN)
                * Stats.ramp(Corner.roundness(corners), NO_ROUNDNESS, SURE_ROUNDNESS);
        return confidence >= LEAST_CONFIDENCE
                ? Optional.of(new Verified(quad, confidence, Math.sqrt(variance)))
                : Optional.empty();
    }
}
