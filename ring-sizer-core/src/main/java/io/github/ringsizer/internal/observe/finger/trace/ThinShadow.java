package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.Arrays;

/**
 * Takes the shadow of a phone's flash out of an outline. The flash sits beside the lens, so its shadow is a dark line
 * along one side of the finger, often thinner than the rays resolve. A shaded flank darkens gradually, and the dark
 * fringe that sharpening leaves runs along both sides, so neither is taken for it.
 */
final class ThinShadow {
    /** Fine samples for each of a ray's: about 0.1 mm apart. */
    private static final int FINE = 3;

    /** The widest line looked for, in fine samples: 1.5 mm. The rays themselves resolve a wider one. */
    private static final int WIDEST = 14;

    /** A sharp edge is over within this many fine samples each way. */
    private static final int EDGE = 2;

    /** A profile holds the line, its inner edge and as much skin again, and then the table. */
    private static final int INSIDE = WIDEST + 3 * EDGE;

    private static final int LENGTH = INSIDE + 2 * EDGE + 1;

    /** A shadow changes slowly along the finger, so every other station is looked at. */
    private static final int STRIDE = 2;

    /** Profiles on each side that are averaged, and over which the verdict is: 2.5 mm and 6 mm. */
    private static final int POOLED = 2;

    private static final int VERDICT_RADIUS = 5;

    /** The share of the skin's brightness by which the line must drop more abruptly than the other side does. */
    private static final double LEAST_DROP = 0.16;

    /** Added to the skin's brightness, since the ratios of nearly black pixels are noise. */
    private static final double BLACK_OFFSET_LEVELS = 16;

    /**
     * A dark line just inside the path.
     *
     * @param drop the share of the skin's brightness that is lost at its inner edge, beyond what shading explains
     * @param width how far inside the path that edge lies, in a ray's samples
     */
    private record DarkLine(double drop, double width) {
        static final DarkLine NONE = new DarkLine(0, 0);
    }

    private ThinShadow() {}

    /** The path, moved to the skin's edge wherever it ran around such a shadow. */
    static double[] excluded(Photo photo, Rays rays, double[] path) {
        DarkLine[] left = lines(photo, rays, path, Side.LEFT);
        DarkLine[] right = lines(photo, rays, path, Side.RIGHT);
        double[] moved = path.clone();
        for (Side side : Side.values()) {
            double[] widths = side == Side.LEFT ? shadowWidths(left, right) : shadowWidths(right, left);
            for (int station = 0; station < rays.stations(); station++) {
                moved[rays.ray(side, station)] -= Stats.interpolate(widths, (double) station / STRIDE);
            }
        }
        return moved;
    }

    private static double[] shadowWidths(DarkLine[] lines, DarkLine[] opposite) {
        double[] excess = new double[lines.length];
        Arrays.setAll(excess, i -> lines[i].drop - opposite[i].drop);
        double[] verdict = Stats.smooth(excess, VERDICT_RADIUS);
        double[] widths = new double[lines.length];
        Arrays.setAll(widths, i -> verdict[i] > LEAST_DROP && lines[i].drop > LEAST_DROP / 2 ? lines[i].width : 0);
        return widths;
    }

    private static DarkLine[] lines(Photo photo, Rays rays, double[] path, Side side) {
        Patch[] profiles = new Patch[(rays.stations() + STRIDE - 1) / STRIDE];
        Arrays.setAll(profiles, i -> {
            int ray = rays.ray(side, STRIDE * i);
            Window coarse = rays.window(ray);
            Point step = coarse.columnStep().times(1.0 / FINE);
            Point origin = coarse.toPhoto(path[ray] - (double) INSIDE / FINE, 0);
            return photo.sample(new Window(origin, step, step.turnedClockwise(), LENGTH, 1));
        });
        DarkLine[] lines = new DarkLine[profiles.length];
        Arrays.setAll(lines, i -> line(pooled(profiles, i)));
        return lines;
    }

    private static double[] pooled(Patch[] profiles, int centre) {
        int first = Math.max(0, centre - POOLED);
        int last = Math.min(profiles.length - 1, centre + POOLED);
        double[] levels = new double[LENGTH];
        for (int k = first; k <= last; k++) {
            for (int i = 0; i < LENGTH; i++) {
                levels[i] += profiles[k].luma(i, 0) / (last - first + 1);
            }
        }
        return levels;
    }

    private static DarkLine line(double[] levels) {
        int darkest = INSIDE;
        for (int i = INSIDE - WIDEST; i < INSIDE; i++) {
            darkest = levels[i] < levels[darkest] ? i : darkest;
        }
        int edge = INSIDE - WIDEST;
        for (int i = edge; i < darkest; i++) {
            edge = fall(levels, i) > fall(levels, edge) ? i : edge;
        }
        double skin = levels[edge - EDGE];
        double drop = skin - levels[Math.min(darkest, edge + EDGE)];
        double shading = Math.max(0, levels[edge - 3 * EDGE] - skin);
        // Unless the table climbs out of it again by as much, the darkness is no line.
        double climb = levels[LENGTH - 1] - levels[darkest];
        if (darkest == INSIDE || climb < drop || drop <= shading) {
            return DarkLine.NONE;
        }
        double at = edge + Stats.peakOffset(fall(levels, edge - 1), fall(levels, edge), fall(levels, edge + 1));
        return new DarkLine((drop - shading) / (skin + BLACK_OFFSET_LEVELS), (INSIDE - at) / FINE);
    }

    private static double fall(double[] levels, int sample) {
        return levels[sample - 1] - levels[sample + 1];
    }
}
