package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.internal.observe.onnx.Inference;
import io.github.ringsizer.internal.observe.onnx.OwnNetworks;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;

/** The learnt edge scorer: it turns a strip of the photo into the network's input, and runs it. */
public final class EdgeNetwork {
    private static final int SIDE = Strip.COLUMNS;
    private static final int AREA = SIDE * SIDE;

    /** Added to each level before its logarithm, since the ratios of nearly black pixels are noise. */
    private static final double BLACK_OFFSET_LEVELS = 16;

    private static final int STEPS_PER_LEVEL = 8;
    private static final float[] LOG = new float[256 * STEPS_PER_LEVEL];

    static {
        for (int i = 0; i < LOG.length; i++) {
            LOG[i] = (float) Math.log((double) i / STEPS_PER_LEVEL + BLACK_OFFSET_LEVELS);
        }
    }

    private final Inference inference = OwnNetworks.named("finger_edges");

    EdgeMaps score(Photo photo, Strip strip) {
        return new EdgeMaps(inference
                .run(features(photo.sample(strip.window())), new long[] {1, 4, SIDE, SIDE})
                .get(0));
    }

    /** Log colours less their mean over the middle quarter of the columns, and each column's place from -1 to 1. */
    private static float[] features(Patch patch) {
        float[] features = new float[4 * AREA];
        for (int channel = 0; channel < 3; channel++) {
            double middle = 0;
            for (int row = 0, at = channel * AREA; row < SIDE; row++, at += SIDE) {
                for (int column = 0; column < SIDE; column++) {
                    features[at + column] = LOG[(int) (patch.level(column, row, channel) * STEPS_PER_LEVEL + 0.5f)];
                }
                for (int column = 3 * SIDE / 8; column < 5 * SIDE / 8; column++) {
                    middle += features[at + column];
                }
            }
            float mean = (float) (4 * middle / AREA);
            for (int at = channel * AREA; at < (channel + 1) * AREA; at++) {
                features[at] -= mean;
            }
        }
        for (int at = 0; at < AREA; at++) {
            features[3 * AREA + at] = at % SIDE * (2f / (SIDE - 1)) - 1;
        }
        return features;
    }
}
