package io.github.ringsizer.internal.observe.finger.trace;

import java.util.Arrays;

/**
 * How abruptly the colour changes at each sample. Colours are averaged along the outline's direction before they are
 * differenced, so hair, creases, wood grain and noise cancel while a long, faint edge stays.
 */
final class StepMap {
    /** Samples on each side that a step looks at, and so the margin without a value. */
    static final int REACH = 3;

    /** Rays averaged for each of three groups in a row: about 5 mm of outline in all. */
    private static final int[][] GROUPS = {{-3, -2}, {-1, 0, 1}, {2, 3}};

    private static final int RAYS_AVERAGED = 7;

    /** How much of the surrounding slope is taken off, so that shading and soft shadows count less than true edges. */
    private static final float SLOPE_REJECTION = 0.5f;

    private StepMap() {}

    static float[][] of(Unrolled view) {
        int size = view.plane(0).length;
        float[][] squaresBySlant = new float[3][size];
        float[][] groups = new float[GROUPS.length][size];
        float[][] shifted = new float[4][size];
        float[] differences = new float[size];
        for (int channel = 0; channel < Unrolled.CHANNELS; channel++) {
            float[] plane = view.plane(channel);
            differences(
                    shift(plane, 1, shifted[0]),
                    shift(plane, -1, shifted[1]),
                    shift(plane, REACH, shifted[2]),
                    shift(plane, -REACH, shifted[3]),
                    differences);
            for (int group = 0; group < GROUPS.length; group++) {
                Arrays.fill(groups[group], 0);
                for (int offset : GROUPS[group]) {
                    add(shiftRays(differences, offset, shifted[0]), groups[group]);
                }
            }
            for (int slant = -1; slant <= 1; slant++) {
                addSquares(
                        shift(groups[0], -slant, shifted[0]),
                        groups[1],
                        shift(groups[2], slant, shifted[1]),
                        squaresBySlant[slant + 1]);
            }
        }
        float[] strongest = strongest(squaresBySlant[0], squaresBySlant[1], squaresBySlant[2]);
        float[][] steps = new float[view.rays().count()][Rays.LENGTH];
        for (int ray = 0; ray < steps.length; ray++) {
            System.arraycopy(
                    strongest,
                    ray * Rays.LENGTH + REACH,
                    steps[ray],
                    REACH,
                    Math.max(0, view.samplesInFrame(ray) - 2 * REACH));
        }
        return steps;
    }

    private static void differences(float[] next, float[] last, float[] farNext, float[] farLast, float[] differences) {
        for (int i = 0; i < differences.length; i++) {
            float near = next[i] - last[i];
            differences[i] = near - SLOPE_REJECTION / 2 * (farNext[i] - farLast[i] - near);
        }
        // Only a slope that runs the same way is taken off, or the flanks of an edge would become edges too.
        for (int i = 0; i < differences.length; i++) {
            float near = next[i] - last[i];
            differences[i] = Math.max(Math.min(near, 0), Math.min(Math.max(near, 0), differences[i]));
        }
        for (int start = 0; start < differences.length; start += Rays.LENGTH) {
            Arrays.fill(differences, start, start + REACH, 0);
            Arrays.fill(differences, start + Rays.LENGTH - REACH, start + Rays.LENGTH, 0);
        }
    }

    /** Puts sample i + {@code by} at i, so that the loops need only one index. The ends of the target stay as they were. */
    private static float[] shift(float[] plane, int by, float[] target) {
        System.arraycopy(plane, Math.max(0, by), target, Math.max(0, -by), plane.length - Math.abs(by));
        return target;
    }

    /** The same by whole rays, of which the first and the last repeat. */
    private static float[] shiftRays(float[] plane, int by, float[] target) {
        int last = plane.length / Rays.LENGTH - 1;
        for (int ray = 0; ray <= last; ray++) {
            System.arraycopy(
                    plane, Math.max(0, Math.min(last, ray + by)) * Rays.LENGTH, target, ray * Rays.LENGTH, Rays.LENGTH);
        }
        return target;
    }

    private static void add(float[] plane, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += plane[i];
        }
    }

    private static void addSquares(float[] before, float[] middle, float[] after, float[] squares) {
        for (int i = 0; i < squares.length; i++) {
            float change = before[i] + middle[i] + after[i];
            squares[i] += change * change;
        }
    }

    private static float[] strongest(float[] first, float[] second, float[] third) {
        float[] steps = new float[first.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = (float) Math.sqrt(Math.max(first[i], Math.max(second[i], third[i]))) / RAYS_AVERAGED;
        }
        return steps;
    }
}
