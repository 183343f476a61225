package io.github.ringsizer.card;

import io.github.ringsizer.card.OutlineSearch.Outline;
import io.github.ringsizer.card.SideFit.Side;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;

/** Fits an outline finely, and weighs the evidence that it is a card. */
final class Verifier {
    /** Bow and lens distortion leave a real card this much misfit; at the next, it is some other oblong. */
    private static final double USUAL_MISFIT = 0.02;

    private static final double MOST_MISFIT = 0.06;

    /** A side is doubtful if less than this share of it is seen, and no evidence at the next. */
    private static final double WELL_SEEN = 0.7;

    private static final double BARELY_SEEN = 0.25;

    /** The sum of the corners' verdicts that three round ones reach, and the sum that proves nothing. */
    private static final double SURE_ROUNDNESS = 3;

    private static final double NO_ROUNDNESS = 1.7;

    /** The support of the weakest side that texture gives by chance, and that is clear. */
    private static final double CHANCE_SUPPORT = 0.3;

    private static final double CLEAR_SUPPORT = 0.55;

    /** The same for the mean of the four sides, which chance is less able to raise. */
    private static final double CHANCE_MEAN_SUPPORT = 0.55;

    private static final double CLEAR_MEAN_SUPPORT = 0.7;

    /** The cosines of 40 and 28 degrees of tilt. */
    private static final double STEEP_COSINE = 0.77;

    private static final double MILD_COSINE = 0.88;

    /** The median radius that a card stays below, and that a phone's screen reaches when tilt shortens it. */
    private static final double CARD_RADIUS_MM = 3.8;

    private static final double PHONE_RADIUS_MM = 4.3;

    /** The share of the sides' ends that a table's lines may continue by chance, and that only a pattern does. */
    private static final double CARD_RUNS_ON = 0.5;

    private static final double PATTERN_RUNS_ON = 0.9;

    /** Confidence lost when another choice of sides is as good. */
    private static final double RIVAL_DOUBT = 0.4;

    /** Below this confidence, no answer is better than the answer. */
    private static final double LEAST_CONFIDENCE = 0.55;

    /** Below this confidence, a side may have followed print or a shadow, which lie about the next distance off. */
    private static final double DOUBTFUL = 0.9;

    private static final double WRONG_EDGE_MM = 1.5;

    /** Blur on the card that costs no confidence, blur that would round a square corner like a card's, and what that costs. */
    private static final double SHARP_MM = 0.8;

    private static final double BLURRED_MM = 1.6;
    private static final double BLUR_DOUBT = 0.45;

    private Verifier() {}

    /** A card, whose {@code merit} still tells it from a near copy when both have full confidence. */
    record Verified(Quad quad, double confidence, double merit, double errorPx) {}

    /** How far the sides stand out from chance lines in the table, and from any other choice of sides. */
    private static double clearness(Outline outline) {
        return Stats.ramp(Collections.min(outline.supports()), CHANCE_SUPPORT, CLEAR_SUPPORT)
                * Stats.ramp(outline.meanSupport(), CHANCE_MEAN_SUPPORT, CLEAR_MEAN_SUPPORT)
                * (1 - RIVAL_DOUBT * Stats.ramp(outline.rivalry(), OutlineSearch.RIVAL_SHARE, 1));
    }

    private static Side[] fitSides(Photo photo, Lens lens, Quad outline) {
        SideFit[] fits = new SideFit[4];
        double[] blurs = new double[4];
        for (int i = 0; i < 4; i++) {
            fits[i] = SideFit.along(photo, outline, i);
            blurs[i] = fits[i].blurPx();
        }
        double blur = Stats.median(blurs);
        Point footing = lens.footing(outline);
        Side[] sides = new Side[4];
        Arrays.setAll(
                sides, i -> fits[i].locate(blur, footing.cross(outline.side(i).direction())));
        return sides;
    }

    static Optional<Verified> verify(Photo photo, Lens lens, Outline outline) {
        double clearness = clearness(outline)
                * Stats.ramp(Pattern.shareRunningOn(photo, outline.quad()), PATTERN_RUNS_ON, CARD_RUNS_ON);
        if (clearness < LEAST_CONFIDENCE) {
            return Optional.empty();
        }
        Side[] sides = fitSides(photo, lens, outline.quad());
        Quad quad = Quad.between(sides[0].line(), sides[1].line(), sides[2].line(), sides[3].line());
        if (!quad.isWiderThan(Quad.NARROWEST_PX)) {
            return Optional.empty();
        }
        Corner[] corners = new Corner[4];
        double seen = 1;
        double variance = 0;
        double blurMm = 0;
        for (int i = 0; i < 4; i++) {
            corners[i] = Corner.measure(photo, quad, i);
            blurMm = Math.max(blurMm, sides[i].blurPx() / quad.pixelsPerMmAcross(i));
            seen = Math.min(seen, sides[i].seen());
            variance += sides[i].errorPx() * sides[i].errorPx() / 4;
        }

        // Tilt can give any oblong a card's proportions, so a steep view must prove itself by whole corners.
        double mildness = Stats.ramp(lens.tiltCosine(quad), STEEP_COSINE, MILD_COSINE);
        double roundness = Corner.roundness(corners, mildness);
        double radiusMm = Stats.median(
                Arrays.stream(corners).mapToDouble(Corner::radiusMm).toArray());
        double misfit = lens.misfitBeyondNoise(quad, Math.min(Math.sqrt(variance), photo.finestStep()));
        double confidence = clearness
                * (1 - BLUR_DOUBT * Stats.ramp(blurMm, SHARP_MM, BLURRED_MM))
                * Math.max(mildness, Stats.ramp(radiusMm, PHONE_RADIUS_MM, CARD_RADIUS_MM))
                * Stats.ramp(misfit, MOST_MISFIT, USUAL_MISFIT)
                * Stats.ramp(seen, BARELY_SEEN, WELL_SEEN)
                * Stats.ramp(roundness, NO_ROUNDNESS, SURE_ROUNDNESS);
        if (!(confidence >= LEAST_CONFIDENCE)) {
            return Optional.empty();
        }
        double doubtPx = WRONG_EDGE_MM * Stats.ramp(confidence, DOUBTFUL, 0) * quad.length() / Card.LENGTH_MM;
        double merit = confidence * roundness * outline.meanSupport();
        return Optional.of(new Verified(quad, confidence, merit, Stats.inQuadrature(Math.sqrt(variance), doubtPx)));
    }
}
