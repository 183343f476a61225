package io.github.ringsizer.internal.observe.width.gradient;

import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;

/**
 * Which change of colour marks a short stretch of edge best. Cameras keep brightness sharper than hue, so a clear step in
 * brightness is taken as it is. A weak one is dragged inward by the finger's darkening rim; there, changes that only
 * scale the skin's colour are ignored, and what is left measures how much background shows.
 */
final class EdgeProfile {
    /** The share of the skin's own shading that is ignored; the rest serves where the hue is the same on both sides. */
    private static final double SHADING_REJECTION = 0.95;

    /** Brightness contrast, as difference over sum, up to which hue decides and from which brightness does. */
    private static final double WEAK_CONTRAST = 0.3;

    private static final double CLEAR_CONTRAST = 0.6;

    private static final double[] LUMA = {0.299, 0.587, 0.114};

    private final double[] weights;

    /** Takes the mean colours inside the edge and outside it. */
    EdgeProfile(double[] skin, double[] background) {
        double[] change = minus(background, skin, 1);
        weights = change.clone();
        if (dot(skin, skin) > 0 && dot(change, change) > 0) {
            double[] hue = minus(change, skin, SHADING_REJECTION * dot(change, skin) / dot(skin, skin));
            double step = dot(change, LUMA);
            double lumaShare = Stats.ramp(
                    Math.abs(step) / (dot(skin, LUMA) + dot(background, LUMA)), WEAK_CONTRAST, CLEAR_CONTRAST);
            Arrays.setAll(
                    weights,
                    c -> (1 - lumaShare) * hue[c] / dot(hue, change)
                            + (lumaShare == 0 ? 0 : lumaShare * LUMA[c] / step));
        }
    }

    /** How far a change of colour goes from skin toward background, where the whole edge is 1. */
    double rise(double[] change) {
        return dot(change, weights);
    }

    private static double[] minus(double[] a, double[] b, double times) {
        return new double[] {a[0] - times * b[0], a[1] - times * b[1], a[2] - times * b[2]};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
