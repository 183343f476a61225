package io.github.ringsizer.internal.observe.card.verify;

import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.card.fit.SideStrip;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A pale margin between a card's print and its edge. On a pale table the print's outline is far the stronger, and taking
 * it for the card's makes a finger read a size wide. The card's own edge then shows as a fall into its contact shadow.
 *
 * @param print the outline inside the margin
 */
record Border(Quad print, double widthMm) {
    /** The card's wall looks narrower than this at any tilt, and wider margins are found as outlines of their own. */
    private static final double NARROWEST_MM = 0.8;

    private static final double WIDEST_MM = 2.8;
    private static final double STEP_MM = 0.15;
    private static final int COLUMNS_PER_STRETCH = 3;

    /** A fall is taken over this many rows each way, and must reach this many 8-bit levels. */
    private static final int FALL_ROWS = 2;

    private static final double MIN_FALL_LEVELS = 4;

    /** It must also be this many times its own variation along the side, which a table's pattern is not. */
    private static final double MIN_FALL_MADS = 3;

    /** A weaker print is not mistaken for the card, and nor is one whose margin differs from the table by this share. */
    private static final double MIN_PRINT_LEVELS = 30;

    private static final double LIKE_THE_TABLE = 0.1;

    /** Two sides show the same margin if their widths agree to this. */
    private static final double SAME_WIDTH_MM = 0.3;

    /** A side's strongest edge, and the width of the margin outside it; NaN if none shows. */
    private record Margin(Line print, double widthMm) {}

    /** A lamp casts a shadow on only two sides, so two that agree are enough. */
    static Optional<Border> of(Photo photo, Quad outline) {
        List<Margin> sides = IntStream.range(0, 4)
                .mapToObj(side -> margin(photo, outline, side))
                .toList();
        double[] widths = sides.stream()
                .mapToDouble(Margin::widthMm)
                .filter(Double::isFinite)
                .toArray();
        double width = Stats.median(widths);
        Quad print = Quad.between(
                outline.shape(), sides.get(0).print, sides.get(1).print, sides.get(2).print, sides.get(3).print);
        return Arrays.stream(widths)
                                        .filter(each -> Math.abs(each - width) < SAME_WIDTH_MM)
                                        .count()
                                >= 2
                        && print.isWiderThan(Quad.NARROWEST_PX)
                ? Optional.of(new Border(print, width))
                : Optional.empty();
    }

    /** A print's corners may keep the card's radius, or be concentric with the card's and so tighter. */
    Quad concentric(Quad fitted) {
        CardShape card = fitted.shape();
        return new Quad(
                new CardShape(card.lengthMm(), card.widthMm(), Math.max(0, card.cornerRadiusMm() - widthMm)),
                fitted.corners());
    }

    /** The card's outline, given the print's. */
    Quad around(Quad fitted) {
        return new Quad(
                fitted.shape(),
                IntStream.range(0, 4)
                        .mapToObj(corner -> fitted.at(corner, -widthMm, -widthMm))
                        .toList());
    }

    private static Margin margin(Photo photo, Quad outline, int side) {
        double step = STEP_MM * outline.pixelsPerMmAcross(side);
        int widest = (int) (WIDEST_MM / STEP_MM);
        int reach = 2 * (widest + FALL_ROWS);
        SideStrip strip = new SideStrip(photo, outline, side, step, reach, COLUMNS_PER_STRETCH);
        float[][] stretches =
                IntStream.range(0, SideStrip.STRETCHES).mapToObj(strip::coded).toArray(float[][]::new);
        double[] levels = new double[strip.rows()];
        Arrays.setAll(
                levels,
                row -> Stats.median(Arrays.stream(stretches)
                        .mapToDouble(rgb -> (rgb[3 * row] + rgb[3 * row + 1] + rgb[3 * row + 2]) / 3)
                        .toArray()));
        double edge = peak(row -> levels[row + FALL_ROWS] - levels[row - FALL_ROWS], reach - widest, reach + FALL_ROWS);
        // Blur and sharpening are antisymmetric about an edge, so adding the mirror image cancels them.
        IntToDoubleFunction folded =
                out -> Stats.interpolate(levels, edge + out) + Stats.interpolate(levels, edge - out);
        IntToDoubleFunction fall = out -> Math.min(
                folded.applyAsDouble(out - FALL_ROWS) - folded.applyAsDouble(out + FALL_ROWS),
                Stats.interpolate(levels, edge + out - FALL_ROWS) - Stats.interpolate(levels, edge + out + FALL_ROWS));
        double rows = peak(fall, FALL_ROWS + 1, widest);
        double pale = Stats.interpolate(levels, edge + rows / 2);
        double drop = fall.applyAsDouble((int) Math.round(rows));
        int rim = (int) Math.round(edge + rows);
        double texture = Stats.mad(Arrays.stream(stretches)
                .mapToDouble(rgb -> rgb[3 * (rim - FALL_ROWS) + 1] - rgb[3 * (rim + FALL_ROWS) + 1])
                .toArray());
        boolean shows = rows * STEP_MM >= NARROWEST_MM
                && drop >= Math.max(MIN_FALL_LEVELS, MIN_FALL_MADS * texture)
                && pale - Stats.interpolate(levels, edge - rows / 2) >= Math.max(MIN_PRINT_LEVELS, drop)
                && Math.abs(pale / levels[levels.length - 1] - 1) < LIKE_THE_TABLE;
        return new Margin(strip.line(edge, edge), shows ? rows * STEP_MM : Double.NaN);
    }

    private static double peak(IntToDoubleFunction value, int first, int last) {
        return Stats.peakAt(value, Stats.highest(value, first + 1, last - 1));
    }
}
