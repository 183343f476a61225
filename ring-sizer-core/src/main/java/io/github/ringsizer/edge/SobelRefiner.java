package io.github.ringsizer.edge;

import io.github.ringsizer.internal.gradient.EdgeProfile;
import io.github.ringsizer.internal.gradient.Mixing;
import io.github.ringsizer.internal.gradient.Sobel;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Takes, on each row, the strongest edge near each expected boundary. Gradients are signed: only a change in the
 * direction that the colour takes across this boundary counts, so a shadow's edge or a crease beside it does not.
 */
final class SobelRefiner implements EdgeRefiner {
    /** Rows on each side whose colours are pooled: enough to beat noise, few enough for a patterned cloth. */
    private static final int POOLED_ROWS = 6;

    /** A search wider than this share of the finger's width comes from landmarks: the edge may lie anywhere in it. */
    private static final double WIDEST_GUIDED_SEARCH = 0.15;

    private final double threshold;
    private final Sobel sobel;
    private final boolean subpixel;

    SobelRefiner(double threshold, Sobel sobel, boolean subpixel) {
        this.threshold = threshold;
        this.sobel = sobel;
        this.subpixel = subpixel;
    }

    @Override
    public List<EdgePair> refine(EdgeRegion region) {
        double width = region.rows().stream()
                .mapToDouble(row -> row.right() - row.left())
                .average()
                .orElse(0);
        List<Optional<Edge>> left = new SideSearch(region, width, EdgeRegion.Row::left, -1).edges();
        List<Optional<Edge>> right = new SideSearch(region, width, EdgeRegion.Row::right, 1).edges();
        List<EdgePair> pairs = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            Edge from = left.get(i).orElse(null);
            Edge to = right.get(i).orElse(null);
            if (from != null && to != null && from.column() < to.column()) {
                pairs.add(new EdgePair(region.rows().get(i).row(), from, to));
            }
        }
        return pairs;
    }

    /** The search along one side. Offsets count columns outward from the expected boundary's. */
    private final class SideSearch {
        private final Patch patch;
        private final List<EdgeRegion.Row> rows;
        private final ToDoubleFunction<EdgeRegion.Row> expected;
        private final int outward;
        private final int radius;
        private final boolean guided;
        private final Mixing mixing;

        SideSearch(EdgeRegion region, double width, ToDoubleFunction<EdgeRegion.Row> expected, int outward) {
            this.expected = expected;
            this.outward = outward;
            patch = region.patch();
            rows = region.rows();
            radius = (int)
                    Math.ceil(Math.min(region.searchRadius(), patch.window().columns()));
            guided = region.searchRadius() <= WIDEST_GUIDED_SEARCH * width;
            mixing = new Mixing(width);
        }

        List<Optional<Edge>> edges() {
            List<double[][]> colours = rows.stream().map(this::colours).toList();
            return IntStream.range(0, rows.size())
                    .mapToObj(i -> strongest(
                            rows.get(i),
                            new EdgeProfile(
                                    colours.subList(
                                            Math.max(0, i - POOLED_ROWS), Math.min(rows.size(), i + POOLED_ROWS + 1)),
                                    radius + 1,
                                    guided)))
                    .toList();
        }

        private double[][] colours(EdgeRegion.Row row) {
            double[][] colours = new double[2 * radius + 3][];
            Arrays.setAll(colours, i -> mixing.colour(patch, column(row, i - radius - 1), row.row()));
            return colours;
        }

        private Optional<Edge> strongest(EdgeRegion.Row row, EdgeProfile profile) {
            double[] rises = new double[2 * radius + 3];
            Arrays.setAll(
                    rises,
                    i -> outward
                            * profile.rise(sobel.at(patch, column(row, i - radius - 1), row.row(), mixing::apply)));
            int peak = 0;
            double best = 0;
            for (int i = 1; i <= radius + profile.reach(); i++) {
                // Of two like edges the one nearer the boundary wins, so that rows do not alternate between them.
                double away = (column(row, i - radius - 1) - expected.applyAsDouble(row)) / (radius + 1.5);
                double merit = rises[i] * (1 - away * away);
                if (merit > best && rises[i] >= rises[i - 1] && rises[i] >= rises[i + 1]) {
                    best = merit;
                    peak = i;
                }
            }
            int column = column(row, peak - radius - 1);
            double strength = Sobel.magnitude(sobel.at(patch, column, row.row()));
            if (peak == 0
                    || strength < threshold
                    || column < 1
                    || column > patch.window().columns() - 2) {
                return Optional.empty();
            }
            double offset = subpixel ? Stats.peakOffset(rises[peak - 1], rises[peak], rises[peak + 1]) : 0;
            return Optional.of(new Edge(column + outward * offset, strength));
        }

        private int column(EdgeRegion.Row row, int offset) {
            return (int) Math.round(expected.applyAsDouble(row)) + outward * offset;
        }
    }
}
