package io.github.ringsizer.testing.scene;

import java.util.List;

/** The light that reaches the table past the hands, worked out on a coarse grid of pixels. */
final class Shadows {
    static final int STEP = 8;

    /** Melting swells the palm by about this much beyond its limbs. */
    private static final double PALM_SWELL_MM = 1.5;

    private final Light light;
    private final int columns;
    /** The lamp's clearance in penumbra widths, which interpolates well even for a hard shadow. */
    private final float[] clearance;

    private final float[] hiddenSky;
    private final float[] evenness;
    private final Limb.Probe probe = new Limb.Probe();

    Shadows(Camera camera, Light light, List<PlacedHand> hands, Draws draws) {
        this.light = light;
        columns = camera.width() / STEP + 2;
        int nodes = columns * (camera.height() / STEP + 2);
        clearance = new float[nodes];
        hiddenSky = new float[nodes];
        evenness = new float[nodes];
        double shift = draws.between("uneven light", 0, 100);
        for (int node = 0; node < nodes; node++) {
            Vec3 point = camera.onTable(node % columns * STEP, node / columns * STEP);
            clearance[node] = 50;
            evenness[node] = (float) (0.97 + 0.05 * Shapes.noise(point.x() / 260 + shift, point.y() / 260));
            for (PlacedHand hand : hands) {
                cast(hand, hand.toHand(point), node);
            }
        }
    }

    /** Lights a flat surface's colour at a pixel. */
    void illuminate(int x, int y, Paint paint) {
        int node = y / STEP * columns + x / STEP;
        double across = x % STEP / (double) STEP;
        double down = y % STEP / (double) STEP;
        double lamp = Shapes.ease(0.5 + 0.5 * sample(clearance, node, across, down));
        double hidden = sample(hiddenSky, node, across, down);
        double direct = light.lampShare() * lamp + (1 - light.lampShare()) * (1 - hidden);
        direct *= sample(evenness, node, across, down);
        double bounced = Shapes.clamp(2.2 * hidden, 0, 1) * (1 - 0.7 * lamp);
        Rgb bounce = light.bounce();
        paint.scale(
                direct + bounced * bounce.red(), direct + bounced * bounce.green(), direct + bounced * bounce.blue());
    }

    private void cast(PlacedHand hand, Vec3 point, int node) {
        Vec3 toLamp = hand.directionToHand(light.toLamp());
        double hidden = 0;
        double hiddenByPalm = 0;
        for (Limb limb : hand.anatomy().limbs) {
            double along = Shapes.clamp(point.minus(limb.start).dot(limb.axis), 0, limb.length);
            Vec3 toLimb = limb.start.plus(limb.axis, along).minus(point);
            double squared = toLimb.dot(toLimb);
            if (squared > 130 * 130) {
                continue;
            }
            double radius = limb.radius(along);
            double share = radius * radius * toLimb.z() / (squared * Math.sqrt(squared));
            if (limb.digit == Limb.PALM) {
                hiddenByPalm += share * share;
            } else {
                hidden += 0.7 * share;
            }
            limb.pass(point, toLamp, probe);
            double gap = probe.distance - (limb.digit == Limb.PALM ? PALM_SWELL_MM : 0);
            double penumbra = 0.15 + light.softness() * toLimb.z() / toLamp.z();
            clearance[node] = Math.min(clearance[node], (float) (gap / penumbra));
        }
        hiddenSky[node] +=
                (float) ((0.85 - hiddenSky[node]) * (1 - Math.exp(-1.4 * (hidden + Math.sqrt(hiddenByPalm)))));
    }

    private double sample(float[] grid, int node, double across, double down) {
        double upper = grid[node] + (grid[node + 1] - grid[node]) * across;
        double lower = grid[node + columns] + (grid[node + columns + 1] - grid[node + columns]) * across;
        return upper + (lower - upper) * down;
    }
}
