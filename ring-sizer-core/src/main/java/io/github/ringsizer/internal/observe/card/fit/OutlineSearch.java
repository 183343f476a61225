package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.internal.camera.Perspective;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.observe.card.fit.SideSearch.Candidate;
import io.github.ringsizer.photo.Photo;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks, from the edges around a proposal, the four that have a card's proportions and meet in its round corners. */
public final class OutlineSearch {
    /** The {@link Perspective} misfit that halves a score. Sides located to a quarter of a millimetre give less. */
    private static final double HALVING_MISFIT = 0.05;

    /** The least error of the lines' positions, in units of {@link Photo#finestStep}. */
    private static final double LINE_ERROR_STEPS = 0.3;

    /** The distance from the proposed side that halves an edge's worth. The network seldom misses by more. */
    private static final double HALVING_OFFSET_MM = 2;

    /** The best choices by their sides whose corners are measured, which is the costly part. */
    private static final int MAX_CHOICES = 6;

    /** Added to the sum of corner scores, so that hidden corners leave the sides to decide. */
    private static final double ROUNDNESS_OFFSET = 2;

    private final Photo photo;
    private final Perspective camera;
    private final Map<List<Candidate>, Corner> corners = new HashMap<>();

    /**
     * Four sides that may be a card's.
     *
     * @param rivalry the score of the next best choice, as a share of this one's
     */
    public record Choice(List<Candidate> sides, Quad quad, double score, double rivalry) {}

    private OutlineSearch(Photo photo, Perspective camera) {
        this.camera = camera;
        this.photo = photo;
    }

    public static Optional<Choice> near(Photo photo, Perspective camera, Quad proposal) {
        OutlineSearch search = new OutlineSearch(photo, camera);
        Stream<List<Candidate>> picks = Stream.of(List.of());
        for (int side = 0; side < 4; side++) {
            List<Candidate> lines = SideSearch.around(photo, proposal, side);
            picks = picks.flatMap(earlier -> lines.stream()
                    .map(line ->
                            Stream.concat(earlier.stream(), Stream.of(line)).toList()));
        }
        Comparator<Choice> bestFirst = Comparator.comparingDouble(choice -> -choice.score);
        List<Choice> all = picks.map(search::bySides)
                .filter(choice -> choice.quad.isWiderThan(Quad.NARROWEST_PX))
                .sorted(bestFirst)
                .toList();
        List<Choice> ranked = all.stream()
                .limit(MAX_CHOICES)
                .map(search::byCorners)
                .sorted(bestFirst)
                .toList();
        return ranked.stream()
                .findFirst()
                .map(best -> all.stream()
                        .filter(other -> search.isCardAround(other, best))
                        .findFirst()
                        .orElseGet(() -> {
                            // A choice further inside is print, or the face within its wall; only one further outside
                            // is a rival.
                            double rival = ranked.stream()
                                    .filter(other -> outwardMm(other) > outwardMm(best))
                                    .mapToDouble(Choice::score)
                                    .max()
                                    .orElse(0);
                            return new Choice(best.sides, best.quad, best.score, rival / best.score);
                        }));
    }

    /** A printed panel of the card's own shape can be far clearer than the card. */
    private boolean isCardAround(Choice outer, Choice panel) {
        return outer.quad.encloses(panel.quad)
                && outer.quad.hasShapeOf(panel.quad)
                && byCorners(outer).score > outer.score * (ROUNDNESS_OFFSET + 3);
    }

    private static double outwardMm(Choice choice) {
        return choice.sides.stream().mapToDouble(Candidate::outwardMm).sum();
    }

    private Choice bySides(List<Candidate> sides) {
        Quad quad = Quad.between(
                camera.shape(),
                sides.get(0).line(),
                sides.get(1).line(),
                sides.get(2).line(),
                sides.get(3).line());
        double score = halvedAt(HALVING_MISFIT, camera.misfitBeyondNoise(quad, LINE_ERROR_STEPS * photo.finestStep()));
        for (Candidate side : sides) {
            score *= Math.sqrt(side.support() * halvedAt(HALVING_OFFSET_MM, side.outwardMm()));
        }
        return new Choice(sides, quad, score, 0);
    }

    private Choice byCorners(Choice choice) {
        List<Corner> four = IntStream.range(0, 4)
                .mapToObj(i -> corners.computeIfAbsent(
                        List.of(choice.sides.get(i), choice.sides.get((i + 3) % 4)),
                        key -> Corner.measure(photo, choice.quad, i)))
                .toList();
        return new Choice(
                choice.sides,
                choice.quad,
                choice.score * Math.max(Double.MIN_NORMAL, ROUNDNESS_OFFSET + Corner.roundness(four)),
                0);
    }

    private static double halvedAt(double scale, double value) {
        return 1 / (1 + value * value / (scale * scale));
    }
}
