package io.github.ringsizer.internal.width;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.result.FailReason;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A band's width by the method asked for, with whatever else was computed on the way.
 *
 * @param chosen the silhouette to report
 * @param usesRefined whether that is the refined one
 * @param fallbackReason why the refined one was passed over, if it was
 * @param contour the contour's silhouette, if there is a mask
 * @param refined the refined edges, unless the method is contour
 */
public record WidthChoice(
        Silhouette chosen,
        boolean usesRefined,
        @Nullable String fallbackReason,
        @Nullable Silhouette contour,
        @Nullable RefinedEdges refined) {
    /** No finger is narrower or wider than this. */
    private static final double LEAST_WIDTH_MM = 8;

    private static final double MOST_WIDTH_MM = 35;
    private static final double LEAST_QUALITY = 0.7;
    private static final double LEAST_VALID_SHARE = 0.5;
    private static final double MOST_DISAGREEMENT = 0.5;

    public static WidthChoice ofContour(Silhouette contour) {
        return new WidthChoice(contour, false, null, contour, null);
    }

    /**
     * Insists on the refined edges.
     *
     * @throws Refusal if they give no width
     */
    public static WidthChoice ofRefined(RefinedEdges refined, @Nullable Silhouette contour) {
        Silhouette chosen =
                refined.silhouette().orElseThrow(() -> new Refusal(FailReason.SOBEL_EDGE_REFINEMENT_FAILED));
        return new WidthChoice(chosen, true, null, contour, refined);
    }

    /** Takes the refined edges unless something speaks against them. */
    public static WidthChoice between(RefinedEdges refined, Silhouette contour, ToDoubleFunction<Silhouette> toMm) {
        String objection = objection(refined, contour, toMm);
        return objection == null
                ? ofRefined(refined, contour)
                : new WidthChoice(contour, false, objection, contour, refined);
    }

    public static boolean isPossibleWidth(double millimetres) {
        return millimetres >= LEAST_WIDTH_MM && millimetres <= MOST_WIDTH_MM;
    }

    /** How far the two methods differ, in pixels; zero if only one gave a width. */
    public double disagreementPx() {
        Silhouette traced = contour;
        return traced == null || refined == null
                ? 0
                : refined.silhouette()
                        .map(s -> Math.abs(s.widthPx() - traced.widthPx()))
                        .orElse(0.0);
    }

    private static @Nullable String objection(
            RefinedEdges refined, Silhouette contour, ToDoubleFunction<Silhouette> toMm) {
        if (refined.quality() < LEAST_QUALITY) {
            return withScore("quality_score_low", refined.quality());
        }
        if (refined.validShare() <= LEAST_VALID_SHARE) {
            return withScore("consistency_low", refined.validShare());
        }
        Silhouette silhouette = refined.silhouette().orElseThrow();
        if (!isPossibleWidth(toMm.applyAsDouble(silhouette))) {
            return "width_unreasonable";
        }
        boolean disagrees = Math.abs(silhouette.widthPx() - contour.widthPx()) > MOST_DISAGREEMENT * contour.widthPx();
        return disagrees ? "disagreement_with_contour" : null;
    }

    /** Rounds down, so that a score just short of its limit is not shown as reaching it. */
    private static String withScore(String reason, double score) {
        return reason + "_" + BigDecimal.valueOf(score).setScale(2, RoundingMode.DOWN);
    }
}
