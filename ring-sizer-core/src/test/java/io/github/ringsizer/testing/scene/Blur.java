package io.github.ringsizer.testing.scene;

import java.util.Arrays;

/** Blurs a plane of linear light in place. Every kernel is symmetric, so no edge moves. */
final class Blur {
    private Blur() {}

    static void gaussian(float[] plane, int width, double sigma) {
        if (sigma <= 0) {
            return;
        }
        int reach = (int) Math.ceil(2.7 * sigma);
        double[] weights = new double[2 * reach + 1];
        Arrays.setAll(weights, i -> Math.exp(-0.5 * (i - reach) * (i - reach) / (sigma * sigma)));
        float[] across = new float[plane.length];
        alongLine(plane, across, width, weights, 1, 0);
        alongLine(across, plane, width, weights, 0, 1);
    }

    static void motion(float[] plane, int width, double lengthPx, Vec3 direction) {
        if (lengthPx <= 0) {
            return;
        }
        double[] weights = new double[2 * (int) Math.round(lengthPx / 2) + 1];
        Arrays.fill(weights, 1);
        alongLine(plane.clone(), plane, width, weights, direction.x(), direction.y());
    }

    private static void alongLine(float[] from, float[] to, int width, double[] weights, double stepX, double stepY) {
        int height = from.length / width;
        int reach = weights.length / 2;
        double total = Arrays.stream(weights).sum();
        float[] shifted = new float[width];
        float[] sum = new float[width];
        for (int y = 0; y < height; y++) {
            Arrays.fill(sum, 0);
            for (int tap = -reach; tap <= reach; tap++) {
                int row = (int) Shapes.clamp(y + Math.rint(tap * stepY), 0, height - 1);
                copyShifted(from, row * width, (int) Math.rint(tap * stepX), shifted);
                addScaled(shifted, (float) (weights[tap + reach] / total), sum);
            }
            System.arraycopy(sum, 0, to, y * width, width);
        }
    }

    /** Copying first lets the JIT vectorise the sum, which it does not for arrays at different offsets. */
    private static void copyShifted(float[] plane, int rowStart, int shift, float[] row) {
        int before = Math.max(0, -shift);
        int kept = row.length - Math.abs(shift);
        System.arraycopy(plane, rowStart + Math.max(0, shift), row, before, kept);
        Arrays.fill(row, 0, before, plane[rowStart]);
        Arrays.fill(row, before + kept, row.length, plane[rowStart + row.length - 1]);
    }

    private static void addScaled(float[] row, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += row[x] * weight;
        }
    }
}
