package io.github.ringsizer.internal.observe.width;

import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Silhouette;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.observe.finger.FingerMask;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Takes a band's width by the method that was asked for. */
public record WidthGauge(EdgeMethod method, EdgeRefiner refiner) {
    private static final double MIN_QUALITY = 0.7;
    private static final double MIN_VALID_SHARE = 0.5;
    private static final double MAX_DISAGREEMENT = 0.5;

    /** What the methods found: the contour's width if there is a mask, and the refined edges if they are wanted. */
    public record Candidates(Optional<Silhouette> contour, Optional<RefinedEdges> refined, boolean supplied) {}

    public Candidates candidates(Photo photo, Band band, @Nullable FingerMask mask) {
        // A plug-in's mask is the user's word on where the edges lie, unless they also asked for refined ones.
        boolean supplied = mask != null && mask.suppliedStepPx().isPresent();
        boolean unrefined = method == EdgeMethod.CONTOUR || (supplied && method == EdgeMethod.AUTO);
        return new Candidates(
                Optional.ofNullable(mask).map(traced -> Contour.cut(traced, band)),
                unrefined ? Optional.empty() : Optional.of(refine(photo, band, mask)),
                supplied);
    }

    public RefinedEdges refine(Photo photo, Band band, @Nullable FingerMask mask) {
        EdgeRegion region = Regions.around(photo, band, mask);
        return new RefinedEdges(
                region,
                refiner.refine(region),
                mask == null ? band.axis().direction() : mask.directionAt(band.centre()));
    }

    /**
     * Takes the refined edges unless something speaks against them, for which the table's scale is near enough.
     *
     * @throws Refusal if they were insisted on and give no width
     */
    public WidthChoice choose(Candidates found, double tablePixelsPerMm) {
        Optional<Silhouette> refined = found.refined.flatMap(RefinedEdges::silhouette);
        Optional<String> objection = method == EdgeMethod.SOBEL
                ? Optional.empty()
                : found.refined.flatMap(
                        edges -> found.contour.map(contour -> objection(edges, contour, tablePixelsPerMm)));
        if (found.refined.isEmpty() || objection.isPresent()) {
            return new WidthChoice(
                    found.contour.orElseThrow(),
                    OptionalDouble.empty(),
                    objection,
                    found.contour,
                    refined,
                    found.supplied);
        }
        return new WidthChoice(
                refined.orElseThrow(() -> new Refusal(FailReason.SOBEL_EDGE_REFINEMENT_FAILED)),
                OptionalDouble.of(found.refined.get().quality()),
                Optional.empty(),
                found.contour,
                refined,
                found.supplied);
    }

    private static @Nullable String objection(RefinedEdges refined, Silhouette contour, double pixelsPerMm) {
        if (refined.quality() < MIN_QUALITY) {
            return withScore("quality_score_low", refined.quality());
        }
        if (refined.validShare() <= MIN_VALID_SHARE) {
            return withScore("consistency_low", refined.validShare());
        }
        double widthPx = refined.silhouette().orElseThrow().widthPx();
        if (!WidthChoice.isPossibleWidth(widthPx / pixelsPerMm)) {
            return "width_unreasonable";
        }
        boolean disagrees = Math.abs(widthPx - contour.widthPx()) > MAX_DISAGREEMENT * contour.widthPx();
        return disagrees ? "disagreement_with_contour" : null;
    }

    /** Rounds down, so that a score just short of its limit is not shown as reaching it. */
    private static String withScore(String reason, double score) {
        return reason + "_" + BigDecimal.valueOf(score).setScale(2, RoundingMode.DOWN);
    }
}
