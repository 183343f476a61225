package io.github.ringsizer.internal.observe.width;

import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a band's width by the method that was asked for. */
public record WidthGauge(EdgeMethod method, EdgeRefiner refiner) {
    private static final int CONTOUR_SECTIONS = 20;
    private static final double MIN_QUALITY = 0.7;
    private static final double MIN_VALID_SHARE = 0.5;
    private static final double MAX_DISAGREEMENT = 0.5;

    /** What the methods found: the contour's width if there is a mask, and the refined edges if they are wanted. */
    public record Candidates(Optional<Outline> contour, Optional<RefinedEdges> refined, boolean supplied) {}

    public Candidates candidates(Photo photo, Band band, @Nullable Trace trace) {
        // A plug-in's mask is the user's word on where the edges lie, unless they also asked for refined ones.
        boolean supplied = trace != null && trace.suppliedStepPx().isPresent();
        boolean unrefined = method == EdgeMethod.CONTOUR || (supplied && method == EdgeMethod.AUTO);
        return new Candidates(
                Optional.ofNullable(trace).map(traced -> contour(traced, band)),
                unrefined ? Optional.empty() : Optional.of(refine(photo, band, trace)),
                supplied);
    }

    /**
     * Cuts the traced outline across a band.
     *
     * @throws Refusal if most sections miss it
     */
    public static Outline contour(Trace trace, Band band) {
        List<Point> polygon = trace.outline().polygon();
        List<Section> sections = IntStream.range(0, CONTOUR_SECTIONS)
                .mapToDouble(i -> band.from() + (band.to() - band.from()) * (i + 0.5) / CONTOUR_SECTIONS)
                .mapToObj(along -> Section.through(polygon, band.axis(), along))
                .flatMap(Optional::stream)
                .toList();
        if (sections.size() < CONTOUR_SECTIONS / 2) {
            throw new Refusal(FailReason.WIDTH_MEASUREMENT_FAILED);
        }
        return new Outline(sections, trace.directionAt(band.centre()));
    }

    public RefinedEdges refine(Photo photo, Band band, @Nullable Trace trace) {
        EdgeRegion region = Regions.around(photo, band, trace);
        return new RefinedEdges(
                region,
                refiner.refine(region),
                refiner.edgeError(region),
                trace == null ? band.axis().direction() : trace.directionAt(band.centre()));
    }

    /**
     * Takes the refined edges unless something speaks against them, for which the table's scale is near enough.
     *
     * @throws Refusal if they were insisted on and give no width
     */
    public WidthChoice choose(Candidates found, double tablePixelsPerMm) {
        Optional<Outline> refined = found.refined.flatMap(RefinedEdges::silhouette);
        Optional<String> objection = method == EdgeMethod.SOBEL
                ? Optional.empty()
                : found.refined.flatMap(
                        edges -> found.contour.map(contour -> objection(edges, contour, tablePixelsPerMm)));
        if (found.refined.isEmpty() || objection.isPresent()) {
            return new WidthChoice(
                    found.contour.orElseThrow(),
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    objection,
                    found.contour,
                    refined,
                    found.supplied);
        }
        return new WidthChoice(
                refined.orElseThrow(() -> new Refusal(FailReason.SOBEL_EDGE_REFINEMENT_FAILED)),
                OptionalDouble.of(found.refined.get().quality()),
                found.refined.get().statedErrorPx(),
                Optional.empty(),
                found.contour,
                refined,
                found.supplied);
    }

    private static @Nullable String objection(RefinedEdges refined, Outline contour, double pixelsPerMm) {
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
