package io.github.ringsizer.internal.overlay;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A bar chart of widths in pixels. */
final class Histogram {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 420;
    private static final int MARGIN = 60;
    private static final int BINS = 16;
    private static final int TEXT_HEIGHT = 14;

    /** Added to each end of the range, in pixels, so that equal widths still have an axis. */
    private static final double PADDING_PX = 0.5;

    private Histogram() {}

    static BufferedImage draw(double[] widths) {
        return Canvas.blank(WIDTH, HEIGHT, canvas -> {
            if (widths.length > 0) {
                bars(canvas, widths);
            }
        });
    }

    private static void bars(Canvas canvas, double[] widths) {
        double least = Stats.quantile(widths, 0) - PADDING_PX;
        double range = Stats.quantile(widths, 1) + PADDING_PX - least;
        int[] counts = new int[BINS];
        Arrays.stream(widths).forEach(width -> counts[(int) ((width - least) / range * BINS)]++);
        double tallest = Arrays.stream(counts).max().orElse(1);
        for (int bin = 0; bin < BINS; bin++) {
            double left = (bin + 0.05) / BINS;
            double right = (bin + 0.95) / BINS;
            double top = counts[bin] / tallest;
            if (counts[bin] > 0) {
                canvas.fill(List.of(at(left, 0), at(left, top), at(right, top), at(right, 0)), Ink.ORANGE, 1);
                canvas.text(
                        Integer.toString(counts[bin]), at(left, top).plus(new Point(12, -8)), TEXT_HEIGHT, Ink.WHITE);
            }
        }
        canvas.line(at(0, 0), at(1, 0), Ink.WHITE, 1);
        for (int tick = 0; tick <= 4; tick++) {
            String label = String.format(Locale.ROOT, "%.1f px", least + range * tick / 4);
            canvas.text(
                    label,
                    at(tick / 4.0, 0).plus(new Point(-canvas.textWidth(label, TEXT_HEIGHT) / 2, 28)),
                    TEXT_HEIGHT,
                    Ink.WHITE);
        }
        double median = (Stats.median(widths) - least) / range;
        canvas.line(at(median, 0), at(median, 1), Ink.CYAN, 2);
    }

    private static Point at(double across, double up) {
        return new Point(MARGIN + across * (WIDTH - 2 * MARGIN), HEIGHT - MARGIN - up * (HEIGHT - 2 * MARGIN));
    }
}
