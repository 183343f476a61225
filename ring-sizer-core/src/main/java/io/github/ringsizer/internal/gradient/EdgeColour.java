package io.github.ringsizer.internal.gradient;

import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;

/**
 * Learns which change of colour marks one edge best. Cameras keep brightness sharper than hue, so a clear step in
 * brightness is taken as it is. A weak one is dragged inward by the finger's darkening rim; there, changes that only
 * scale the skin's colour are ignored, and what is left measures how much background shows.
 */
public final class EdgeColour {
    /** The share of the skin's own shading that is ignored; the rest serves where the hue is the same on both sides. */
    private static final double SHADING_REJECTION = 0.95;

    /** Brightness contrast, as difference over sum, up to which hue decides and from which brightness does. */
    private static final double WEAK_CONTRAST = 0.3;

    private static final double CLEAR_CONTRAST = 0.6;

    private static final double[] LUMA = {0.299, 0.587, 0.114};

    private final double[] background = new double[3];
    private final double[] skin = new double[3];

    /** Adds the colours half a millimetre to each side of the edge. */
    public void add(double[] inside, double[] outside) {
        for (int c = 0; c < skin.length; c++) {
            skin[c] += inside[c];
            background[c] += outside[c];
        }
    }

    /** The weights of red, green and blue whose sum rises across this edge on the way out of the finger. */
    public double[] weights() {
        double[] change = {background[0] - skin[0], background[1] - skin[1], background[2] - skin[2]};
        double step = dot(change, LUMA);
        if (dot(skin, skin) == 0 || dot(change, change) == 0) {
            return change;
        }
        double shading = SHADING_REJECTION * dot(change, skin) / dot(skin, skin);
        double[] hue = {change[0] - shading * skin[0], change[1] - shading * skin[1], change[2] - shading * skin[2]};
        double lumaShare =
                Stats.ramp(Math.abs(step) / (dot(skin, LUMA) + dot(background, LUMA)), WEAK_CONTRAST, CLEAR_CONTRAST);
        // Each part is scaled to rise by one across the edge.
        double[] weights = new double[3];
        Arrays.setAll(
                weights,
                c -> (1 - lumaShare) * hue[c] / dot(hue, change) + (lumaShare == 0 ? 0 : lumaShare * LUMA[c] / step));
        return weights;
    }

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
