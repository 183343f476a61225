package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How well each sample would do as the finger's outline. A shadow's edge is often stronger than the skin's, so
 * strength saturates, and the outline is the first real edge met on the way out from the centre line.
 */
final class OutlineScores {
    /** The step, in colour distance, that earns half the score on noiseless skin. */
    private static final double HALF_SCORE_STEP = 0.03;

    /** Skin's own texture raises that step by this multiple of its median. */
    private static final double TEXTURE_FACTOR = 2.5;

    /** The cost of passing an edge, as a share of what stopping there would earn. */
    private static final float PASSING_COST = 0.8f;

    /** The cost of each background-coloured sample taken into the finger. */
    private static final float BACKGROUND_INSIDE_COST = 0.08f;

    /** The share of an edge's score that is lost when skin goes on behind it, as at a tattoo or a highlight. */
    private static final float SKIN_OUTSIDE_COST = 0.7f;

    /** The cost of lying a quarter of a width from where the outline is expected. */
    private static final double STRAYING_COST = 0.15;

    /** Samples that one blurred edge spans on each side of its peak. */
    private static final int EDGE_RADIUS = 2;

    /** Samples behind an edge that tell what lies outside: about a millimetre. */
    private static final int OUTSIDE_SAMPLES = 3;

    /** No outline lies nearer the centre line than this, in samples: a sixth of a width. */
    static final int NEAREST = 9;

    /** Nails and their rims are strong edges inside the fingertip, so passing costs less there. */
    private static final float FAN_LENIENCE = 0.25f;

    private final float[][] edges;
    private final float[][] scores;

    OutlineScores(Rays rays, float[][] steps, float[][] skinness) {
        float half = (float) (HALF_SCORE_STEP + TEXTURE_FACTOR * texture(rays, steps));
        edges = new float[rays.count()][Rays.LENGTH];
        scores = new float[rays.count()][Rays.LENGTH];
        for (int ray = 0; ray < rays.count(); ray++) {
            for (int i = 0; i < Rays.LENGTH; i++) {
                edges[ray][i] = steps[ray][i] / (steps[ray][i] + half);
            }
            score(edges[ray], skinness[ray], rays.isInFan(ray) ? FAN_LENIENCE : 1, scores[ray]);
        }
    }

    float[][] scores() {
        return scores;
    }

    /** How distinct the edge at a sample is from the skin's own texture, from 0 to 1. */
    double edge(int ray, int sample) {
        return edges[ray][sample];
    }

    private static void score(float[] edge, float[] skinness, float strictness, float[] scores) {
        float[] stops = new float[Rays.LENGTH];
        float passed = 0;
        float background = 0;
        Arrays.fill(scores, Float.NEGATIVE_INFINITY);
        for (int i = NEAREST; i < Rays.LENGTH - EDGE_RADIUS - OUTSIDE_SAMPLES; i++) {
            float outside = 0;
            for (int k = 0; k < OUTSIDE_SAMPLES; k++) {
                outside += skinness[i + EDGE_RADIUS + k] / OUTSIDE_SAMPLES;
            }
            stops[i] = edge[i] * (1 - SKIN_OUTSIDE_COST * (1 + outside) / 2);
            int behind = i - EDGE_RADIUS - 1;
            if (edge[behind] >= edge[behind - 1] && edge[behind] >= edge[behind + 1]) {
                passed = Math.max(passed, stops[behind] * edge[behind]);
            }
            background += Math.max(0, -skinness[i - EDGE_RADIUS]);
            double stray = (i - Rays.SAMPLES_PER_WIDTH / 2.0) / (Rays.SAMPLES_PER_WIDTH / 4.0);
            scores[i] = (float) (stops[i]
                    - strictness * (PASSING_COST * passed + BACKGROUND_INSIDE_COST * background)
                    - STRAYING_COST * stray * stray);
        }
    }

    private static double texture(Rays rays, float[][] steps) {
        double[] inner = IntStream.range(0, rays.count())
                .mapToDouble(ray -> steps[ray][NEAREST])
                .filter(step -> step > 0)
                .toArray();
        return inner.length == 0 ? 0 : Stats.median(inner);
    }
}
