package io.github.ringsizer.internal.observe.width.gradient;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Takes, on each row, the strongest edge near one expected boundary. Gradients are signed: only a change in the
 * direction that the colour takes across this boundary counts, so a shadow's edge or a crease beside it does not.
 * Offsets count columns outward from the expected boundary's.
 */
public final class EdgeSearch {
    /** Rows on each side whose colours are pooled: enough to beat noise, few enough for a patterned cloth. */
    private static final int POOLED_ROWS = 6;

    /** A search wider than this share of the finger's width comes from landmarks: the edge may lie anywhere in it. */
    private static final double WIDEST_GUIDED_SEARCH = 0.15;

    /** A traced boundary is this near the true edge, in widths (0.22 mm). An edge farther off is a shadow's or a rim's. */
    private static final double GUIDED_REACH = 0.0125;

    /** The user's settings: the least gradient magnitude, the kernel, and whether edges may lie between samples. */
    public record Settings(double threshold, Sobel sobel, boolean subpixel) {}

    /** Where the boundary is expected on one row. */
    public record Expected(int row, double column) {}

    /** Where the edge lies on one row, and its gradient magnitude. */
    public record Found(double column, double strength) {}

    private final Settings settings;
    private final Patch patch;
    private final int outward;
    private final int radius;
    private final int sideColumns;
    private final double reach;
    private final Mixing mixing;

    /** Sizes are in columns, and {@code outward} is -1 on the left side and 1 on the right. */
    public EdgeSearch(Settings settings, Patch patch, double searchRadius, double fingerWidth, int outward) {
        this.settings = settings;
        this.patch = patch;
        this.outward = outward;
        radius = (int) Math.ceil(Math.min(searchRadius, patch.window().columns()));
        boolean guided = searchRadius <= WIDEST_GUIDED_SEARCH * fingerWidth;
        reach = guided ? Math.max(1, GUIDED_REACH * fingerWidth) : radius + 1.5;
        sideColumns = guided ? (int) Math.max(2, Math.round(2 * reach)) : radius + 1;
        mixing = new Mixing(fingerWidth);
    }

    public List<Optional<Found>> along(List<Expected> rows) {
        List<double[]> skin = rows.stream()
                .map(row -> mixing.colour(patch, column(row, -sideColumns), row.row()))
                .toList();
        List<double[]> table = rows.stream()
                .map(row -> mixing.colour(patch, column(row, sideColumns), row.row()))
                .toList();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> strongest(rows.get(i), new EdgeProfile(pooled(skin, i), pooled(table, i))))
                .toList();
    }

    private static double[] pooled(List<double[]> colours, int row) {
        double[] sum = new double[3];
        for (double[] colour :
                colours.subList(Math.max(0, row - POOLED_ROWS), Math.min(colours.size(), row + POOLED_ROWS + 1))) {
            Arrays.setAll(sum, c -> sum[c] + colour[c]);
        }
        return sum;
    }

    private Optional<Found> strongest(Expected row, EdgeProfile profile) {
        double[] rises = new double[2 * radius + 3];
        Arrays.setAll(
                rises,
                i -> outward
                        * profile.rise(
                                settings.sobel.at(patch, column(row, i - radius - 1), row.row(), mixing::apply)));
        int peak = 0;
        double best = 0;
        double edge = 0;
        for (int i = 1; i <= 2 * radius + 1; i++) {
            double place =
                    column(row, i - radius - 1) + outward * Stats.peakOffset(rises[i - 1], rises[i], rises[i + 1]);
            // Of two like edges the one nearer the boundary wins, so that rows do not alternate between them.
            double merit = rises[i] * Math.max(0, 1 - Math.pow((place - row.column()) / reach, 2));
            if (merit > best && rises[i] >= rises[i - 1] && rises[i] >= rises[i + 1]) {
                best = merit;
                peak = i;
                edge = place;
            }
        }
        int column = column(row, peak - radius - 1);
        double strength = Sobel.magnitude(settings.sobel.at(patch, column, row.row()));
        if (peak == 0
                || strength < settings.threshold
                || column < 1
                || column > patch.window().columns() - 2) {
            return Optional.empty();
        }
        return Optional.of(new Found(settings.subpixel ? edge : column, strength));
    }

    private int column(Expected row, int offset) {
        return (int) Math.round(row.column()) + outward * offset;
    }
}
