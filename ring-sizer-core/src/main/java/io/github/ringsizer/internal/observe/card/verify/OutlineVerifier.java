package io.github.ringsizer.internal.observe.card.verify;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Perspective;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.card.fit.Corner;
import io.github.ringsizer.internal.observe.card.fit.OutlineSearch;
import io.github.ringsizer.internal.observe.card.fit.OutlineSearch.CardCandidate;
import io.github.ringsizer.internal.observe.card.fit.SideFit;
import io.github.ringsizer.internal.observe.card.fit.SideFit.FittedSide;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits an outline to sub-pixel accuracy and scores it. Paired constants are the two ends of a linear ramp. */
public final class OutlineVerifier {
    /** The {@link Perspective} misfit that bending and lens distortion explain, and that which rules a card out. */
    private static final double USUAL_MISFIT = 0.02;

    private static final double MAX_MISFIT = 0.06;

    /** The visible fraction of the least visible side that scores 1, and that scores 0. */
    private static final double WELL_SEEN = 0.7;

    private static final double BARELY_SEEN = 0.25;

    /** The sum of corner scores that scores 1 (three round corners), and that scores 0. */
    private static final double SURE_ROUNDNESS = 3;

    private static final double NO_ROUNDNESS = 1.7;

    /** A patterned table blurs the corners' scores. A printed face then stands in for this much of one corner. */
    private static final double PRINT_WORTH = 0.8;

    /** The weakest side's support that texture reaches by chance, and that of a clear edge. */
    private static final double CHANCE_SUPPORT = 0.3;

    private static final double CLEAR_SUPPORT = 0.55;

    /**
     * The same for the second weakest side in a steep view, where far more chance lines have a card's proportions. The
     * weakest is exempt: it is often the one whose wall is visible.
     */
    private static final double STEEP_CHANCE_SUPPORT = 0.6;

    private static final double STEEP_CLEAR_SUPPORT = 0.76;

    /** The same for the mean of the four sides, which is less often high by chance. */
    private static final double CHANCE_MEAN_SUPPORT = 0.55;

    private static final double CLEAR_MEAN_SUPPORT = 0.7;

    /** The cosines of 40 and 28 degrees of tilt. */
    private static final double STEEP_COSINE = 0.77;

    private static final double MILD_COSINE = 0.88;

    /** The largest median corner radius of a card, and the smallest of a foreshortened phone screen. */
    private static final double CARD_RADIUS_MM = 3.8;

    private static final double PHONE_RADIUS_MM = 4.3;

    /** The fraction of side ends that table lines continue by chance, and the fraction that means a pattern. */
    private static final double CARD_RUNS_ON = 0.5;

    private static final double PATTERN_RUNS_ON = 0.9;

    /** Confidence lost when another choice of sides is as good. */
    private static final double RIVAL_DOUBT = 0.4;

    /** Confidence lost when an edge outside a side would give better proportions. */
    private static final double LEFT_OUT_DOUBT = 0.25;

    /** Below this evidence that it is a card at all, an outline may be a block of keys or a printed panel. */
    private static final double MIN_EVIDENCE = 0.65;

    /** The misfit of a flat card in a good photo. Any excess means that a side is misplaced. */
    private static final double FLAT_CARD_MISFIT = 0.005;

    /** A misplaced side moves two of the eight coordinates, so their RMS error is this fraction of its offset. */
    private static final double ONE_SIDE_SHARE = 0.5;

    /** The square root of the probability, 1/4, that a better edge outside a side is the card's and not a shadow's. */
    private static final double LEFT_OUT_CHANCE = 0.5;

    /** Below this confidence, the outline is rejected. */
    private static final double MIN_CONFIDENCE = 0.55;

    /** Below this confidence, a side may have followed print or a shadow, typically {@link #WRONG_EDGE_MM} away. */
    private static final double DOUBTFUL = 0.9;

    private static final double WRONG_EDGE_MM = 1.5;

    /** Blur that costs nothing, blur that makes a square corner look like a card's, and the confidence lost then. */
    private static final double SHARP_MM = 0.8;

    private static final double BLURRED_MM = 1.6;
    private static final double BLUR_DOUBT = 0.45;

    private OutlineVerifier() {}

    /**
     * A card.
     *
     * @param merit breaks ties between near duplicates that both have full confidence
     * @param contested whether an edge outside one of its sides would give it better proportions
     */
    public record Verified(Quad quad, double confidence, double merit, double errorPx, boolean contested) {}

    /** From 0 to 1: how well the sides stand out from the table's texture and end at the corners. */
    private static double clearness(Photo photo, CardCandidate outline) {
        double support = Stats.ramp(Collections.min(outline.supports()), CHANCE_SUPPORT, CLEAR_SUPPORT)
                * Stats.ramp(outline.meanSupport(), CHANCE_MEAN_SUPPORT, CLEAR_MEAN_SUPPORT);
        return support < MIN_EVIDENCE
                ? 0
                : support * Stats.ramp(TableLines.shareRunningOn(photo, outline.quad()), PATTERN_RUNS_ON, CARD_RUNS_ON);
    }

    private static FittedSide[] fitSides(Photo photo, Perspective camera, Quad outline, Effort effort) {
        SideFit[] fits = new SideFit[4];
        double[] blurs = new double[4];
        for (int i = 0; i < 4; i++) {
            fits[i] = SideFit.along(photo, outline, i);
            blurs[i] = fits[i].blurPx();
        }
        double blur = Stats.median(blurs);
        Point wallOffset = camera.wallOffset(outline);
        FittedSide[] sides = new FittedSide[4];
        Arrays.setAll(
                sides,
                i -> effort == Effort.GLANCE
                        ? fits[i].locateRoughly(blur)
                        : fits[i].locate(blur, wallOffset.cross(outline.side(i).direction())));
        return sides;
    }

    public static Optional<Verified> verify(Photo photo, Perspective camera, CardCandidate outline, Effort effort) {
        double clearness = clearness(photo, outline);
        if (clearness < MIN_EVIDENCE) {
            return Optional.empty();
        }
        return Border.of(photo, outline.quad())
                // The margin explains the rival edges, and the card's proportions check it.
                .flatMap(border -> verify(
                        photo,
                        camera,
                        new CardCandidate(border.print(), outline.supports(), 0, 0),
                        clearness,
                        effort,
                        border))
                .or(() -> verify(photo, camera, outline, clearness, effort, null));
    }

    private static Optional<Verified> verify(
            Photo photo,
            Perspective camera,
            CardCandidate outline,
            double clearness,
            Effort effort,
            @Nullable Border border) {
        FittedSide[] sides = fitSides(photo, camera, outline.quad(), effort);
        Quad fitted = Quad.between(camera.shape(), sides[0].line(), sides[1].line(), sides[2].line(), sides[3].line());
        if (!fitted.isWiderThan(Quad.NARROWEST_PX)) {
            return Optional.empty();
        }
        Quad quad = border == null ? fitted : border.around(fitted);
        Corner[] corners = cornersOf(photo, fitted);
        double seen = 1;
        double variance = 0;
        double blurMm = 0;
        for (int i = 0; i < 4; i++) {

            blurMm = Math.max(blurMm, sides[i].blurPx() / quad.pixelsPerMmAcross(i));
            seen = Math.min(seen, sides[i].seen());
            variance += sides[i].errorPx() * sides[i].errorPx() / 4;
        }

        // Tilt can give any rectangle a card's proportions, so a steep view needs more evidence.
        double mildness = Stats.ramp(camera.tiltCosine(quad), STEEP_COSINE, MILD_COSINE);
        double roundness = Math.max(
                Corner.roundness(corners, mildness),
                border == null ? 0 : Corner.roundness(cornersOf(photo, border.concentric(fitted)), mildness));
        if (roundness < SURE_ROUNDNESS) {
            roundness += PRINT_WORTH * FacePrint.clarity(photo, quad);
        }

        double misfit = camera.misfitBeyondNoise(quad, Math.min(Math.sqrt(variance), photo.finestStep()));
        double evidence = clearness
                * (mildness < 1 ? Math.max(mildness, proofAtATilt(photo, outline, corners)) : 1)
                * Stats.ramp(misfit, MAX_MISFIT, USUAL_MISFIT)
                * Stats.ramp(seen, BARELY_SEEN, WELL_SEEN)
                * Stats.ramp(roundness, NO_ROUNDNESS, SURE_ROUNDNESS);
        boolean contested = outline.leftOutMm() > 0;
        double confidence = evidence
                * (1 - BLUR_DOUBT * Stats.ramp(blurMm, SHARP_MM, BLURRED_MM))
                * (1
                        - Math.max(
                                contested ? LEFT_OUT_DOUBT : 0,
                                RIVAL_DOUBT * Stats.ramp(outline.rivalry(), OutlineSearch.RIVAL_SHARE, 1)));
        if (!(evidence >= MIN_EVIDENCE && confidence >= MIN_CONFIDENCE)) {
            return Optional.empty();
        }
        double doubtPx = doubtMm(outline, confidence, misfit)
                * quad.length()
                / outline.quad().shape().lengthMm();
        double merit = confidence * roundness * outline.meanSupport();
        return Optional.of(
                new Verified(quad, confidence, merit, Stats.inQuadrature(Math.sqrt(variance), doubtPx), contested));
    }

    /** Clear sides tell a card from lines in its own print; tight corners and print tell it from a phone. */
    private static double proofAtATilt(Photo photo, CardCandidate outline, Corner[] corners) {
        double radiusMm = Stats.median(
                Arrays.stream(corners).mapToDouble(Corner::radiusMm).toArray());
        double secondWeakest = outline.supports().stream().sorted().toList().get(1);
        return Stats.ramp(radiusMm, PHONE_RADIUS_MM, CARD_RADIUS_MM)
                * Stats.ramp(secondWeakest, STEEP_CHANCE_SUPPORT, STEEP_CLEAR_SUPPORT)
                * FacePrint.clarity(photo, outline.quad());
    }

    /** The corners' error from the chance that a side, however well fitted, follows the wrong edge. */
    private static double doubtMm(CardCandidate outline, double confidence, double misfit) {
        double misshapenMm =
                Math.max(0, misfit - FLAT_CARD_MISFIT) * outline.quad().shape().lengthMm();
        return Stats.inQuadrature(
                WRONG_EDGE_MM * Stats.ramp(confidence, DOUBTFUL, 0),
                ONE_SIDE_SHARE * Math.max(misshapenMm, LEFT_OUT_CHANCE * outline.leftOutMm()));
    }

    private static Corner[] cornersOf(Photo photo, Quad quad) {
        return IntStream.range(0, 4)
                .mapToObj(corner -> Corner.measure(photo, quad, corner))
                .toArray(Corner[]::new);
    }
}
