package io.github.ringsizer.internal.observe.decode.frame;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Area;
import io.github.ringsizer.internal.observe.decode.pixels.BgrImage;
import java.util.Comparator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the photo inside a screenshot. A bar is a flat colour that ends in a straight line across the image. */
public final class Bars {
    /** Samples along each line. */
    private static final int SAMPLES = 48;

    /** Levels within which compression leaves a flat colour. Any real surface varies more, by its light alone. */
    private static final int FLAT_LEVELS = 3;

    /** The fraction of a line that must be flat: at the screen's edge, which has icons, and next to the photo. */
    private static final double FLAT_AT_RIM = 0.6;

    private static final double FLAT_BESIDE_PHOTO = 0.9;

    /** The photo differs from its bar by this many levels over this share of its border. */
    private static final int STEP_LEVELS = 6;

    private static final double STEP_SHARE = 0.6;

    /** Lines within which compression rings beside an edge: a JPEG's block and one more. */
    private static final int RINGING_LINES = 9;

    /** A wide photo on a tall screen leaves bars of up to this share each. */
    private static final double WIDEST_BAR = 0.42;

    private Bars() {}

    /** The picture between the bars, in the image's pixels; all of it if there are none. */
    public static Area picture(BgrImage image) {
        int width = image.width();
        int height = image.height();
        int top = bar(height, (line, i) -> image.rgb(spread(i, 0, width), line));
        int bottom = height - bar(height, (line, i) -> image.rgb(spread(i, 0, width), height - 1 - line));
        int left = bar(width, (line, i) -> image.rgb(line, spread(i, top, bottom)));
        int right = width - bar(width, (line, i) -> image.rgb(width - 1 - line, spread(i, top, bottom)));
        return new Area(new Point((left + right - 1) / 2.0, (top + bottom - 1) / 2.0), right - left, bottom - top);
    }

    /** The distance in lines from the image's edge to the end of the innermost bar, so toolbars are skipped too. */
    private static int bar(int lines, IntBinaryOperator colour) {
        if (!isFlat(colour, 0, FLAT_AT_RIM)) {
            return 0;
        }
        for (int line = (int) (WIDEST_BAR * lines); line >= RINGING_LINES; line--) {
            if (isStep(colour, line - 2, line)
                    && isFlat(colour, line - RINGING_LINES, FLAT_BESIDE_PHOTO)
                    && isStep(colour, line - RINGING_LINES, line)) {
                return IntStream.range(line - RINGING_LINES, line)
                                .boxed()
                                .max(Comparator.comparingInt(outer -> step(colour, outer)))
                                .orElseThrow()
                        + 1;
            }
        }
        return 0;
    }

    /** The summed change from one line to the next. */
    private static int step(IntBinaryOperator colour, int outer) {
        return IntStream.range(0, SAMPLES)
                .map(i -> difference(colour.applyAsInt(outer, i), colour.applyAsInt(outer + 1, i)))
                .sum();
    }

    private static boolean isFlat(IntBinaryOperator colour, int line, double share) {
        return IntStream.of(SAMPLES / 4, SAMPLES / 2, 3 * SAMPLES / 4)
                .map(i -> colour.applyAsInt(line, i))
                .anyMatch(usual -> holdsFor(share, i -> difference(colour.applyAsInt(line, i), usual) <= FLAT_LEVELS));
    }

    private static boolean isStep(IntBinaryOperator colour, int outer, int inner) {
        return holdsFor(
                STEP_SHARE, i -> difference(colour.applyAsInt(outer, i), colour.applyAsInt(inner, i)) >= STEP_LEVELS);
    }

    /** Stops as soon as too many samples have failed, which most lines of a photo do at once. */
    private static boolean holdsFor(double share, IntPredicate holds) {
        int possible = SAMPLES;
        for (int i = 0; i < SAMPLES && possible >= share * SAMPLES; i++) {
            possible -= holds.test(i) ? 0 : 1;
        }
        return possible >= share * SAMPLES;
    }

    private static int spread(int sample, int from, int to) {
        return from + (int) ((sample + 0.5) * (to - from) / SAMPLES);
    }

    private static int difference(int a, int b) {
        int most = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            most = Math.max(most, Math.abs((a >> shift & 0xFF) - (b >> shift & 0xFF)));
        }
        return most;
    }
}
