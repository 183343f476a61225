package io.github.ringsizer.edge;

import io.github.ringsizer.internal.gradient.EdgeColour;
import io.github.ringsizer.internal.gradient.Mixing;
import io.github.ringsizer.internal.gradient.Sobel;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Takes, on each row, the strongest edge near each expected boundary. Gradients are signed: only a change in the
 * direction that the colour takes across this boundary counts, so a shadow's edge or a crease beside it does not.
 */
final class SobelRefiner implements EdgeRefiner {
    /** Rows on each side whose colour change is pooled: enough to beat noise, few enough for a patterned cloth. */
    private static final int POOLED_ROWS = 6;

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
        Mixing mixing = new Mixing(region.rows().stream()
                .mapToDouble(row -> row.right() - row.left())
                .average()
                .orElse(0));
        List<Optional<Edge>> left = side(region, mixing, EdgeRegion.Row::left, 1);
        List<Optional<Edge>> right = side(region, mixing, EdgeRegion.Row::right, -1);
        List<EdgePair> pairs = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            if (left.get(i).isPresent()
                    && right.get(i).isPresent()
                    && left.get(i).get().column() < right.get(i).get().column()) {
                pairs.add(new EdgePair(
                        region.rows().get(i).row(),
                        left.get(i).get(),
                        right.get(i).get()));
            }
        }
        return pairs;
    }

    private List<Optional<Edge>> side(
            EdgeRegion region, Mixing mixing, ToDoubleFunction<EdgeRegion.Row> expected, int inward) {
        int radius = (int) Math.ceil(region.searchRadius());
        List<Scan> scans = region.rows().stream()
                .map(row -> new Scan(region.patch(), mixing, row.row(), expected.applyAsDouble(row), radius))
                .toList();
        List<Optional<Edge>> edges = new ArrayList<>();
        for (int i = 0; i < scans.size(); i++) {
            EdgeColour colour = new EdgeColour();
            for (Scan scan : scans.subList(Math.max(0, i - POOLED_ROWS), Math.min(scans.size(), i + POOLED_ROWS + 1))) {
                scan.addTo(colour, inward);
            }
            edges.add(scans.get(i).strongest(colour.weights(), inward));
        }
        return edges;
    }

    /** The gradients along one row near one boundary, with a sample to spare at each end. */
    private final class Scan {
        private final Patch patch;
        private final Mixing mixing;
        private final int row;
        private final double expected;
        private final int first;
        private final double[][] gradients;

        Scan(Patch patch, Mixing mixing, int row, double expected, int radius) {
            this.expected = expected;
            this.mixing = mixing;
            this.patch = patch;
            this.row = row;
            first = (int) Math.round(expected) - radius - 1;
            gradients = new double[2 * radius + 3][];
            Arrays.setAll(gradients, i -> sobel.at(patch, first + i, row, mixing::apply));
        }

        void addTo(EdgeColour colour, int inward) {
            int middle = first + gradients.length / 2;
            int reach = gradients.length / 2;
            colour.add(
                    mixing.colour(patch, middle + inward * reach, row),
                    mixing.colour(patch, middle - inward * reach, row));
        }

        Optional<Edge> strongest(double[] weights, int inward) {
            double[] response = Arrays.stream(gradients)
                    .mapToDouble(gradient -> -inward * EdgeColour.dot(gradient, weights))
                    .toArray();
            int peak = 0;
            double best = 0;

            for (int i = 1; i < response.length - 1; i++) {
                boolean isPeak = response[i] > 0 && response[i] >= response[i - 1] && response[i] >= response[i + 1];
                // Of two like edges the one nearer the boundary wins, so that rows do not alternate between them.
                double away = (first + i - expected) / (response.length / 2.0);
                double merit = response[i] * (1 - away * away);
                if (isPeak && merit > best) {
                    best = merit;
                    peak = i;
                }
            }
            int column = first + peak;
            double strength = Sobel.magnitude(sobel.at(patch, column, row));
            if (peak == 0
                    || strength < threshold
                    || column < 1
                    || column > patch.window().columns() - 2) {
                return Optional.empty();
            }
            double offset = subpixel ? Stats.peakOffset(response[peak - 1], response[peak], response[peak + 1]) : 0;
            return Optional.of(new Edge(column + offset, strength));
        }
    }
}
