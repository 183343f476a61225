package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.edge.Mask;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** A plug-in's mask, read along the rays in place of the photo's colours. */
final class MaskRays {
    /** Where the mask ends, it counts as an edge far beyond any texture. */
    private static final float STEP_AT_EDGE = 1;

    /** An end within this many samples of the smooth path is the one that the path follows. */
    private static final int REACH = 2;

    private final float[][] coverage;

    MaskRays(Unrolled view, Mask mask) {
        coverage = new float[view.rays().count()][Rays.LENGTH];
        for (int ray = 0; ray < coverage.length; ray++) {
            // Short of where a mask of one finger begins lies the palm.
            boolean inPalm = mask.at(view.point(ray, 0)) < 0.5;
            for (int i = 0; i < Rays.LENGTH; i++) {
                coverage[ray][i] = inPalm ? 1 : (float) mask.at(view.point(ray, i));
            }
        }
    }

    /** From -1 for background to 1 for skin. */
    float[][] skinness() {
        return map((ray, i) -> 2 * coverage[ray][i] - 1);
    }

    /** Only the first end on each ray, since any further one is a neighbour's. */
    float[][] steps() {
        int[] ends = IntStream.range(0, coverage.length).map(this::firstOutside).toArray();
        return map((ray, i) -> STEP_AT_EDGE * Math.max(0, 1 - Math.abs(i - ends[ray] + 0.5) / REACH));
    }

    /** The path, moved to just where the mask passes one half. */
    double[] exactly(double[] path) {
        return IntStream.range(0, path.length)
                .mapToDouble(ray -> {
                    int end = firstOutside(ray);
                    return end >= Rays.LENGTH || Math.abs(end - path[ray]) > REACH + 1
                            ? path[ray]
                            : end - (0.5 - coverage[ray][end]) / (coverage[ray][end - 1] - coverage[ray][end]);
                })
                .toArray();
    }

    /** Well beyond the ray, if the mask does not end on it. */
    private int firstOutside(int ray) {
        return IntStream.range(0, Rays.LENGTH)
                .filter(i -> coverage[ray][i] < 0.5)
                .findFirst()
                .orElse(2 * Rays.LENGTH);
    }

    private float[][] map(ToDoubleBiFunction<Integer, Integer> value) {
        float[][] values = new float[coverage.length][Rays.LENGTH];
        for (int ray = 0; ray < values.length; ray++) {
            for (int i = 0; i < Rays.LENGTH; i++) {
                values[ray][i] = (float) value.applyAsDouble(ray, i);
            }
        }
        return values;
    }
}
