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
    private final boolean guided;
    private final Mixing mixing;

    /** Sizes are in columns, and {@code outward} is -1 on the left side and 1 on the right. */
    public EdgeSearch(Settings settings, Patch patch, double searchRadius, double fingerWidth, int outward) {
        this.settings = settings;
        this.patch = patch;
        this.outward = outward;
        radius = (int) Math.ceil(Math.min(searchRadius, patch.window().columns()));
        guided = searchRadius <= WIDEST_GUIDED_SEARCH * fingerWidth;
        mixing = new Mixing(fingerWidth);
    }

    public List<Optional<Found>> along(List<Expected> rows) {
        List<double[][]> colours = rows.stream().map(this::colours).toList();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> strongest(
                        rows.get(i),
                        new EdgeProfile(
                                colours.subList(
                                        Math.max(0, i - POOLED_ROWS), Math.min(rows.size(), i + POOLED_ROWS + 1)),
                                radius + 1,
                                guided,
                                mixing.hueSharpness())))
                .toList();
    }

    private double[][] colours(Expected row) {
        double[][] colours = new double[2 * radius + 3][];
        Arrays.setAll(colours, i -> mixing.colour(patch, column(row, i - radius - 1), row.row()));
        return colours;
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
        for (int i = 1; i <= radius + profile.reach(); i++) {
            // Of two like edges the one nearer the boundary wins, so that rows do not alternate between them.
            double away = (column(row, i - radius - 1) - row.column()) / (radius + 1.5);
            double merit = rises[i] * (1 - away * away);
            if (merit > best && rises[i] >= rises[i - 1] && rises[i] >= rises[i + 1]) {
                best = merit;
                peak = i;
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
        double offset = settings.subpixel ? Stats.peakOffset(rises[peak - 1], rises[peak], rises[peak + 1]) : 0;
        return Optional.of(new Found(column + outward * offset, strength));
    }

    private int column(Expected row, int offset) {
        return (int) Math.round(row.column()) + outward * offset;
    }
}
