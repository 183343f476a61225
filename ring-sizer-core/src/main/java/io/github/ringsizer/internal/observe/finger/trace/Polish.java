package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.internal.observe.width.gradient.EdgeProfile;
import io.github.ringsizer.internal.observe.width.gradient.Mixing;
import io.github.ringsizer.photo.Patch;
import java.util.Arrays;
import java.util.List;

/**
 * Moves a traced path onto the middle of the edge. Logarithms are best for telling which edge is the finger's, but they
 * shift a blurred one toward its dark side, by up to a millimetre.
 */
final class Polish {
    /** How far the path may move, in samples. */
    private static final int REACH = 5;

    /** Rays on each side that are averaged, after lining them up on the path. */
    private static final int POOLED_RAYS = 3;

    /** The colours on the two sides of the edge are read this many samples from the path. */
    private static final int SIDE_SAMPLES = 3;

    /** Each step looks about this many samples around, which keeps shading further in from pulling the path. */
    private static final double WINDOW_SAMPLES = 1.5;

    private static final int STEPS = 3;

    private Polish() {}

    static double[] of(Unrolled view, double[] path, Mixing mixing) {
        double[][][] profiles = new double[path.length][][];
        Arrays.setAll(profiles, ray -> profile(view.patch(ray), path[ray], mixing));
        double[] polished = new double[path.length];
        for (int ray = 0; ray < path.length; ray++) {
            List<double[][]> pooled = Arrays.asList(profiles)
                    .subList(Math.max(0, ray - POOLED_RAYS), Math.min(path.length, ray + POOLED_RAYS + 1));
            EdgeProfile profile = new EdgeProfile(pooled, SIDE_SAMPLES, true, mixing.hueSharpness());
            polished[ray] =
                    path[ray] + profile.contactShadowEdge().orElseGet(() -> steepestRise(profile.levels())) - REACH;
        }
        return polished;
    }

    /** The colours from inside the path to outside it. */
    private static double[][] profile(Patch ray, double centre, Mixing mixing) {
        int first = (int) centre - REACH;
        double share = centre - (int) centre;
        double[][] colours = new double[2 * REACH + 1][];
        double[] next = mixing.colour(ray, first, 0);
        for (int i = 0; i < colours.length; i++) {
            colours[i] = next;
            next = mixing.colour(ray, first + i + 1, 0);
            for (int c = 0; c < 3; c++) {
                colours[i][c] += share * (next[c] - colours[i][c]);
            }
        }
        return colours;
    }

    /** Climbs by mean shift, which unlike the single highest sample moves smoothly as the photo changes. */
    private static double steepestRise(double[] levels) {
        // The finger's shading and a soft shadow may rise the same way as the edge; only what exceeds them counts.
        double shading =
                Math.max(0, Math.max(levels[1] - levels[0], levels[levels.length - 1] - levels[levels.length - 2]));
        double centre = REACH;
        for (int step = 0; step < STEPS; step++) {
            double sum = 0;
            double moment = 0;
            for (int i = 1; i < levels.length; i++) {
                double rise = levels[i] - levels[i - 1] - shading;
                double away = (i - 0.5 - centre) / WINDOW_SAMPLES;
                double weight = rise > 0 ? rise * rise * rise * Math.exp(-away * away / 2) : 0;
                sum += weight;
                moment += weight * (i - 0.5);
            }
            centre = sum > 0 ? moment / sum : centre;
        }
        return centre;
    }
}
