package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A dark line along an edge, which is thinner than the strip's columns and so is read from the photo. Along one side only, it is the
 * shadow of a flash beside the lens, and no part of the finger. Along both, it is the fringe that sharpening leaves inside an edge.
 *
 * @param drop the share of the skin's brightness that is lost at its inner side, beyond what shading explains
 * @param inner where its inner side lies, in columns outward from the path
 */
record DarkLine(double drop, double inner, double outer) {
    private static final DarkLine NONE = new DarkLine(0, 0, 0);

    /** A profile has this many samples in a column, about 0.1 mm apart. */
    private static final int FINE = 3;

    /** The line's darkest place is looked for within this many samples of the path, and each of its sides within as many of that. */
    private static final int REACH = 5;

    /** A sharp edge is over within this many samples each way. */
    private static final int EDGE = 2;

    private static final int CENTRE = 2 * REACH + 3 * EDGE;

    /** A profile is the mean of so many, a column apart. */
    private static final int POOLED = 4;

    /** A shadow changes slowly along the finger, so one row in so many is looked at, and the verdict is smoothed over the next. */
    private static final int ROW_STRIDE = 2;

    private static final int VERDICT_RADIUS = 2;

    /** A lesser drop is the skin's own texture, or ordinary sharpening. */
    private static final double MIN_DROP = 0.16;

    /** Added to the skin's brightness, since the ratios of nearly black pixels are noise. */
    private static final double BLACK_OFFSET_LEVELS = 16;

    /** Moves both paths, in place, to the skin's edge wherever such a line lies on them. */
    static void resolve(Photo photo, Strip strip, SidePath left, SidePath right) {
        DarkLine[] onLeft = along(photo, strip, left);
        DarkLine[] onRight = along(photo, strip, right);
        left.move(moves(onLeft, onRight, Side.LEFT));
        right.move(moves(onRight, onLeft, Side.RIGHT));
    }

    private static IntToDoubleFunction moves(DarkLine[] lines, DarkLine[] opposite, Side side) {
        double[] here =
                Stats.smooth(Arrays.stream(lines).mapToDouble(DarkLine::drop).toArray(), VERDICT_RADIUS);
        double[] there =
                Stats.smooth(Arrays.stream(opposite).mapToDouble(DarkLine::drop).toArray(), VERDICT_RADIUS);
        double[] moves = new double[lines.length];
        Arrays.setAll(
                moves,
                i -> here[i] - there[i] > MIN_DROP
                        ? lines[i].inner
                        : Math.min(here[i], there[i]) > MIN_DROP ? lines[i].outer : 0);
        return row -> side.sign() * Stats.interpolate(moves, (double) row / ROW_STRIDE);
    }

    private static DarkLine[] along(Photo photo, Strip strip, SidePath path) {
        DarkLine[] lines = new DarkLine[(path.rows() + ROW_STRIDE - 1) / ROW_STRIDE];
        Arrays.setAll(lines, i -> {
            int row = path.firstRow() + ROW_STRIDE * i;
            Point edge = strip.point(row, path.column(row));
            Point outward = strip.point(row, path.column(row) + path.side.sign() / (double) FINE)
                    .minus(edge);
            Point along = strip.point(row + 1, path.column(row + 1))
                    .minus(strip.point(row - 1, path.column(row - 1)))
                    .unit()
                    .times(strip.columnStep());
            Patch patch = photo.sample(new Window(
                    edge.minus(outward.times(CENTRE)).minus(along.times((POOLED - 1) / 2.0)),
                    outward,
                    along,
                    2 * CENTRE + 1,
                    POOLED));
            double[] levels = new double[2 * CENTRE + 1];
            for (int at = 0; at < POOLED * levels.length; at++) {
                levels[at % levels.length] += patch.luma(at % levels.length, at / levels.length) / POOLED;
            }
            return in(levels);
        });
        return lines;
    }

    private static DarkLine in(double[] levels) {
        int darkest = Stats.highest(i -> -levels[i], CENTRE - REACH, CENTRE + REACH);
        IntToDoubleFunction fall = i -> levels[i - 1] - levels[i + 1];
        IntToDoubleFunction rise = i -> -fall.applyAsDouble(i);
        int inner = Stats.highest(fall, darkest - REACH, darkest - 1);
        int outer = Stats.highest(rise, darkest + 1, darkest + REACH);
        double skin = levels[inner - EDGE];
        double drop = skin - levels[Math.min(darkest, inner + EDGE)];
        // A shaded flank darkens gradually, and goes on doing so here.
        double shading = Math.max(0, levels[inner - 3 * EDGE] - skin);
        // Unless the table climbs out of it again by as much, the darkness is no line.
        return levels[outer + EDGE] - levels[darkest] < drop || drop <= shading
                ? NONE
                : new DarkLine(
                        (drop - shading) / (skin + BLACK_OFFSET_LEVELS), columns(fall, inner), columns(rise, outer));
    }

    private static double columns(IntToDoubleFunction slope, int peak) {
        return (Stats.peakAt(slope, peak) - CENTRE) / FINE;
    }
}
