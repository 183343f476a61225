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
    private static final int CHANNELS = Unrolled.CHANNELS;

    /** How much of the surrounding slope is taken off, so that shading and soft shadows count less than true edges. */
    private static final float SLOPE_REJECTION = 0.5f;

    private StepMap() {}

    static float[][] of(Unrolled view) {
        int count = view.rays().count();
        float[][] differences = new float[count][];
        Arrays.setAll(differences, ray -> differences(view.colours(ray)));
        float[][] steps = new float[count][Rays.LENGTH];
        for (int ray = 0; ray < count; ray++) {
            float[] before = sum(differences, ray, GROUPS[0]);
            float[] middle = sum(differences, ray, GROUPS[1]);
            float[] after = sum(differences, ray, GROUPS[2]);
            for (int i = REACH; i < view.samplesInFrame(ray) - REACH; i++) {
                float strongest = 0;
                for (int slant = -CHANNELS; slant <= CHANNELS; slant += CHANNELS) {
                    float squares = 0;
                    for (int at = CHANNELS * i; at < CHANNELS * (i + 1); at++) {
                        float change = before[at - slant] + middle[at] + after[at + slant];
                        squares += change * change;
                    }
                    strongest = squares > strongest ? squares : strongest;
                }
                steps[ray][i] = (float) Math.sqrt(strongest) / RAYS_AVERAGED;
            }
        }
        return steps;
    }

    private static float[] differences(float[] colours) {
        float[] differences = new float[colours.length];
        int far = REACH * CHANNELS;
        for (int at = far; at < colours.length - far; at++) {
            float near = colours[at + CHANNELS] - colours[at - CHANNELS];
            float around = (colours[at + far] - colours[at - far] - near) / 2;
            // Only a slope that runs the same way is taken off, or the flanks of an edge would become edges too.
            float rest = near - SLOPE_REJECTION * around;
            differences[at] = near > 0 ? Math.max(0, Math.min(near, rest)) : Math.min(0, Math.max(near, rest));
        }
        return differences;
    }

    private static float[] sum(float[][] rows, int centre, int[] offsets) {
        float[] sum = new float[rows[0].length];
        for (int offset : offsets) {
            float[] row = rows[Math.max(0, Math.min(rows.length - 1, centre + offset))];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += row[i];
            }
        }
        return sum;
    }
}
