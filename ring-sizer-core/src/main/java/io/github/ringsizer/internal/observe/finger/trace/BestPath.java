package io.github.ringsizer.internal.observe.finger.trace;

/** The smooth path across the rays with the highest score, by dynamic programming. */
final class BestPath {
    /** The cost of moving 0, 1, 2 or 3 samples from one ray to the next. */
    private static final float[] MOVE_COST = {0, 0.15f, 0.6f, 1.35f};

    private final int[] samples;

    BestPath(float[][] scores) {
        float[][] forward = new float[scores.length][];
        forward[0] = scores[0];
        for (int ray = 1; ray < scores.length; ray++) {
            forward[ray] = extend(forward[ray - 1], scores[ray]);
        }
        samples = new int[scores.length];
        int last = scores.length - 1;
        for (int i = 0; i < Rays.LENGTH; i++) {
            samples[last] = forward[last][i] > forward[last][samples[last]] ? i : samples[last];
        }
        for (int ray = last; ray > 0; ray--) {
            samples[ray - 1] = bestOrigin(forward[ray - 1], samples[ray]);
        }
    }

    int sample(int ray) {
        return samples[ray];
    }

    private static float[] extend(float[] previous, float[] scores) {
        float[] totals = new float[previous.length];
        int last = totals.length - 1;
        for (int i = 0; i <= last; i++) {
            float best = previous[i];
            for (int move = 1; move < MOVE_COST.length; move++) {
                // A move that is cut short at the border costs more than the shorter one, so it never wins.
                best = Math.max(
                        best,
                        Math.max(previous[Math.max(0, i - move)], previous[Math.min(last, i + move)])
                                - MOVE_COST[move]);
            }
            totals[i] = best + scores[i];
        }
        return totals;
    }

    private static int bestOrigin(float[] previous, int sample) {
        int best = sample;
        float bestTotal = previous[sample];
        int reach = MOVE_COST.length - 1;
        for (int from = Math.max(0, sample - reach); from <= Math.min(previous.length - 1, sample + reach); from++) {
            float total = previous[from] - MOVE_COST[Math.abs(sample - from)];
            if (total > bestTotal) {
                bestTotal = total;
                best = from;
            }
        }
        return best;
    }
}
