package io.github.ringsizer.internal.observe.decode.frame;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Area;
import io.github.ringsizer.internal.math.Simplex;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.decode.pixels.BgrImage;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Locates a cropped photo in its EXIF thumbnail, which shows the original frame if the editor left it alone. */
public final class Thumbnail {
    /** The photo is matched as a square grid of this many cells a side, each the mean of a grid of samples. */
    private static final int CELLS = 12;

    private static final int SAMPLES_PER_CELL = 8;

    /** A crop of less than this share of the frame could not hold a hand and a card at a useful size. */
    private static final double SMALLEST_CROP = 0.25;

    /** The coarse search steps by this factor in size, and by half a cell in place. */
    private static final double SIZE_STEP = 1.08;

    private static final int FINE_MOVES = 50;

    /** The least normalised cross-correlation for a match. */
    private static final double SAME_PICTURE = 0.97;

    /** A photo that fills this fraction of the thumbnail's width and height is not a crop of it. */
    private static final double WHOLE_SHARE = 0.97;

    /** The integral image of the thumbnail's green channel. */
    private final double[][] sums;

    private final int width;
    private final int height;
    private final double aspect;
    private final double[] photoCells = new double[CELLS * CELLS];

    private Thumbnail(BgrImage photo, BgrImage thumbnail) {
        width = thumbnail.width();
        height = thumbnail.height();
        aspect = (double) photo.height() / photo.width();
        sums = new double[height + 1][width + 1];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                sums[y + 1][x + 1] = green(thumbnail, x, y) + sums[y][x + 1] + sums[y + 1][x] - sums[y][x];
            }
        }
        int samples = CELLS * SAMPLES_PER_CELL;
        for (int row = 0; row < samples; row++) {
            for (int column = 0; column < samples; column++) {
                photoCells[row * CELLS / samples * CELLS + column * CELLS / samples] +=
                        green(photo, (int) ((column + 0.5) * photo.width() / samples), (int)
                                ((row + 0.5) * photo.height() / samples));
            }
        }
        standardise(photoCells);
    }

    /** The thumbnail's frame in the photo's pixels, if the photo is a part of it. */
    public static Optional<Area> frameAround(BgrImage photo, BgrImage thumbnail) {
        return new Thumbnail(photo, thumbnail).frame(photo.width());
    }

    private Optional<Area> frame(int photoWidth) {
        double widest = Math.min(width, height / aspect);
        if (match(new double[] {(width - widest) / 2, (height - widest * aspect) / 2, widest}) > SAME_PICTURE) {
            return Optional.empty();
        }
        double[] coarse = search(widest);
        double stride = coarse[2] / CELLS / 4;
        double[] place =
                Simplex.minimise(guess -> -match(guess), coarse, new double[] {stride, stride, -stride}, FINE_MOVES);
        double scale = photoWidth / place[2];
        boolean isWhole = place[2] > WHOLE_SHARE * width && place[2] * aspect > WHOLE_SHARE * height;
        return match(place) > SAME_PICTURE && !isWhole
                ? Optional.of(new Area(
                        new Point((width / 2.0 - place[0]) * scale - 0.5, (height / 2.0 - place[1]) * scale - 0.5),
                        width * scale,
                        height * scale))
                : Optional.empty();
    }

    private double[] search(double widest) {
        double[] best = {0, 0, widest};
        double highest = -1;
        for (double size = widest; size > SMALLEST_CROP * widest; size /= SIZE_STEP) {
            double step = size * Math.max(1, aspect) / CELLS / 2;
            for (double top = 0; top < height - size * aspect + step; top += step) {
                for (double left = 0; left < width - size + step; left += step) {
                    double[] place = {left, top, size};
                    double match = match(place);
                    best = match > highest ? place : best;
                    highest = match > highest ? match : highest;
                }
            }
        }
        return best;
    }

    /** The normalised cross-correlation with the photo placed at {@code place}: left, top and width. */
    private double match(double[] place) {
        double[][] corners = new double[CELLS + 1][CELLS + 1];
        for (int row = 0; row <= CELLS; row++) {
            for (int column = 0; column <= CELLS; column++) {
                corners[row][column] =
                        sumUpTo(place[0] + place[2] * column / CELLS, place[1] + place[2] * aspect * row / CELLS);
            }
        }
        double[] cells = new double[photoCells.length];
        Arrays.setAll(
                cells,
                i -> corners[i / CELLS + 1][i % CELLS + 1]
                        - corners[i / CELLS][i % CELLS + 1]
                        - corners[i / CELLS + 1][i % CELLS]
                        + corners[i / CELLS][i % CELLS]);
        standardise(cells);
        return IntStream.range(0, cells.length)
                .mapToDouble(i -> cells[i] * photoCells[i])
                .average()
                .orElseThrow();
    }

    private double sumUpTo(double x, double y) {
        double down = Stats.clamp(y, 0, height);
        int above = Math.min((int) down, height - 1);
        double upper = Stats.interpolate(sums[above], x);
        return upper + (Stats.interpolate(sums[above + 1], x) - upper) * (down - above);
    }

    private static void standardise(double[] values) {
        double mean = Stats.mean(values);
        double deviation = Stats.deviation(values) + Double.MIN_NORMAL;
        Arrays.setAll(values, i -> (values[i] - mean) / deviation);
    }

    private static int green(BgrImage image, int x, int y) {
        return image.rgb(x, y) >> 8 & 0xFF;
    }
}
