package io.github.ringsizer.internal.observe.width.gradient;

import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The mean colours across a short stretch of edge, from inside the finger to outside it, and which change of colour
 * marks that edge best. Cameras keep brightness sharper than hue, so a clear step in brightness is taken as it is. A weak
 * one is dragged inward by the finger's darkening rim; there, changes that only scale the skin's colour are ignored, and
 * what is left measures how much background shows.
 */
public final class EdgeProfile {
    /** The share of the skin's own shading that is ignored; the rest serves where the hue is the same on both sides. */
    private static final double SHADING_REJECTION = 0.95;

    /** Brightness contrast, as difference over sum, up to which hue decides and from which brightness does. */
    private static final double WEAK_CONTRAST = 0.3;

    private static final double CLEAR_CONTRAST = 0.6;

    /** The rate of change must fall to this share of its peak, and rise again, for one edge to have ended. */
    private static final double ENDED_SHARE = 0.7;

    /** A turn of hue from one sample to the next, in radians, that is no noise; and the share of it at which it is over. */
    private static final double CLEAR_HUE_CHANGE = 0.05;

    private static final double ENDED_HUE_SHARE = 0.45;

    /** A contact shadow's fall in log brightness over two samples; a rim's own shading is gentler. */
    private static final double CONTACT_FALL = 0.25;

    /** A turn of hue in one sample, in radians, that marks the edge better than any change of brightness. */
    private static final double DECISIVE_HUE_CHANGE = 0.12;

    /** Its fall, and the climb further out, are at least this share of the first climb; at a true edge that one dwarfs them. */
    private static final double CONTACT_SHARE = 0.7;

    /** A line with less than this share of the skin's light is no noise. */
    private static final double DARK_LINE_SHARE = 0.7;

    /** The share of a fall in brightness that the flank's own shading may explain before it drags the edge inward. */
    private static final double SLIGHT_FADING = 0.4;

    /** Colours this far apart, in radians, differ in hue beyond what noise and shading do. */
    private static final double OTHER_HUE = 0.2;

    private static final double[] LUMA = {0.299, 0.587, 0.114};

    private final double[][] colours;
    private final int middle;
    private final int end;
    private final double[] weights;

    /**
     * Pools rows of colours that each have the expected edge at their middle.
     *
     * @param sideSamples how far from the middle the colours of the two sides are read
     * @param centred whether the edge is known to lie at the middle, so that any beyond it is another
     * @param hueSharpness see {@link Mixing#hueSharpness}
     */
    public EdgeProfile(List<double[][]> rows, int sideSamples, boolean centred, double hueSharpness) {
        colours = new double[rows.get(0).length][3];
        for (double[][] row : rows) {
            for (int i = 0; i < colours.length; i++) {
                for (int c = 0; c < 3; c++) {
                    colours[i][c] += row[i][c];
                }
            }
        }
        middle = colours.length / 2;
        end = centred ? Math.min(endOfFall(), Math.min(endOfChange(), endOfHueChange())) : colours.length - 1;
        weights = weights(
                colours[middle - sideSamples],
                colours[Math.min(end, middle + sideSamples)],
                hueSharpness * fadesIntoTable(sideSamples));
    }

    /** How many samples outside the middle this edge is over. Further out lies another, such as a thin shadow's. */
    public int reach() {
        return end - middle;
    }

    /** How far a change of colour goes from skin toward background, where the whole edge is 1. */
    public double rise(double[] change) {
        return dot(change, weights);
    }

    /** The profile as one number a sample, rising across the edge and level beyond its reach. */
    public double[] levels() {
        double[] levels = new double[colours.length];
        Arrays.setAll(levels, i -> rise(colours[Math.min(i, end)]));
        return levels;
    }

    /**
     * Where the edge lies if a contact shadow hides it: brightness then falls sharply to a dark line and climbs slowly out
     * of it, with no turn of hue to go by. That climb is the larger change, but it is all table.
     */
    public OptionalDouble contactShadowEdge() {
        double[] brightness = Arrays.stream(colours)
                .mapToDouble(colour -> Math.log(dot(colour, LUMA) + Double.MIN_NORMAL))
                .toArray();
        int darkest = IntStream.range(2, colours.length - 4)
                .boxed()
                .min(Comparator.comparingDouble(i -> brightness[i]))
                .orElseThrow();
        double fall = brightness[darkest - 2] - brightness[darkest];
        double climb = brightness[darkest + 2] - brightness[darkest];
        double laterClimb = brightness[darkest + 4] - brightness[darkest + 2];
        boolean hueTurns =
                IntStream.rangeClosed(darkest - 1, darkest + 1).anyMatch(i -> hueChange(i) > DECISIVE_HUE_CHANGE);
        return fall > CONTACT_FALL
                        && fall > CONTACT_SHARE * climb
                        && climb > 0
                        && laterClimb > CONTACT_SHARE * climb
                        && !hueTurns
                ? OptionalDouble.of(darkest
                        - 0.5
                        + Stats.peakOffset(-brightness[darkest - 1], -brightness[darkest], -brightness[darkest + 1]))
                : OptionalDouble.empty();
    }

    /** Where brightness falls across the middle, its climb out of a dark line is a shadow ending. */
    private int endOfFall() {
        int darkest = middle;
        while (darkest + 1 < colours.length && luma(darkest + 1) < luma(darkest)) {
            darkest++;
        }
        boolean falls = luma(middle) < luma(middle - 1) && luma(darkest) < DARK_LINE_SHARE * luma(middle - 2);
        boolean climbs = luma(colours.length - 1) > luma(middle - 2);
        return falls && climbs && darkest > middle ? darkest : colours.length - 1;
    }

    /**
     * From 0 to 1: whether a shaded flank darkens into a dark table of another hue. Brightness then falls fastest within
     * the finger, however clear the contrast.
     */
    private double fadesIntoTable(int sideSamples) {
        int inside = middle - sideSamples;
        int outside = Math.min(end, middle + sideSamples);
        double fall = luma(inside) - luma(outside);
        double shading = (luma(inside) - luma(inside + 1)) * (outside - inside);
        return fall > 0
                ? Stats.ramp(shading / fall, SLIGHT_FADING, 2 * SLIGHT_FADING)
                        * Stats.ramp(hueAngle(colours[inside], colours[outside]), OTHER_HUE, 2 * OTHER_HUE)
                : 0;
    }

    private double luma(int sample) {
        return dot(colours[sample], LUMA);
    }

    /** Where the hue has turned with little change of brightness, any such change further out is a shadow ending. */
    private int endOfHueChange() {
        double peak = hueChange(middle - 1);
        for (int i = middle; i + 1 < colours.length; i++) {
            peak = Math.max(peak, hueChange(i));
            if (i > middle && peak > CLEAR_HUE_CHANGE && hueChange(i) < ENDED_HUE_SHARE * peak) {
                return contrast(colours[middle - 1], colours[i]) < WEAK_CONTRAST ? i : colours.length - 1;
            }
        }
        return colours.length - 1;
    }

    /** The angle, in radians, between one sample's colour and the next one's. */
    private double hueChange(int sample) {
        return hueAngle(colours[sample], colours[sample + 1]);
    }

    private static double hueAngle(double[] a, double[] b) {
        return Math.sqrt(Math.max(0, 1 - dot(a, b) * dot(a, b) / (dot(a, a) * dot(b, b) + Double.MIN_NORMAL)));
    }

    private static double contrast(double[] a, double[] b) {
        return Math.abs(dot(a, LUMA) - dot(b, LUMA)) / (dot(a, LUMA) + dot(b, LUMA));
    }

    private int endOfChange() {
        double peak = change(middle - 1);
        for (int i = middle; i + 2 < colours.length; i++) {
            peak = Math.max(peak, change(i));
            if (i > middle && change(i) < ENDED_SHARE * peak && change(i + 1) > change(i)) {
                return i + 1;
            }
        }
        return colours.length - 1;
    }

    /** The relative change from one sample to the next, so that an edge in shadow counts like one in the light. */
    private double change(int sample) {
        double[] step = minus(colours[sample + 1], colours[sample], 1);
        return Math.sqrt(dot(step, step) / (dot(colours[sample], colours[sample + 1]) + Double.MIN_NORMAL));
    }

    private static double[] weights(double[] skin, double[] background, double fading) {
        double[] change = minus(background, skin, 1);
        if (dot(skin, skin) == 0 || dot(change, change) == 0) {
            return change;
        }
        double[] hue = minus(change, skin, SHADING_REJECTION * dot(change, skin) / dot(skin, skin));
        double step = dot(change, LUMA);
        double lumaShare = (1 - fading) * Stats.ramp(contrast(skin, background), WEAK_CONTRAST, CLEAR_CONTRAST);
        double[] weights = new double[3];
        Arrays.setAll(
                weights,
                c -> (1 - lumaShare) * hue[c] / dot(hue, change) + (lumaShare == 0 ? 0 : lumaShare * LUMA[c] / step));
        return weights;
    }

    private static double[] minus(double[] a, double[] b, double times) {
        return new double[] {a[0] - times * b[0], a[1] - times * b[1], a[2] - times * b[2]};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
