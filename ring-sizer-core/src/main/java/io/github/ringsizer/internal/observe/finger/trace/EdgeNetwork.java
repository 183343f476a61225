package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.observe.onnx.ColourPlanes;
import io.github.ringsizer.internal.observe.onnx.Inference;
import io.github.ringsizer.internal.observe.onnx.OwnNetworks;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;

/** Scores a strip of the photo for a finger's edges, its webs, blur and whatever is worn. */
public final class EdgeNetwork {
    private static final int SIDE = Strip.COLUMNS;
    private static final int AREA = SIDE * SIDE;

    /** The colours are taken against those of the middle quarter of the columns, which show the finger. */
    private static final int MARGIN_COLUMNS = 3 * SIDE / 8;

    /** Loads the network, so that the first photo does not wait for it. */
    public static void prepare() {
        network();
    }

    private static Inference network() {
        return OwnNetworks.named("finger_edges");
    }

    /** Its input is the colours, and one more plane with each column's place from -1 to 1. */
    EdgeMaps score(Photo photo, Strip strip, Effort effort) {
        float[] colours = ColourPlanes.of(photo.sample(strip.window()), MARGIN_COLUMNS);
        float[] features = Arrays.copyOf(colours, colours.length + AREA);
        for (int at = 0; at < AREA; at++) {
            features[colours.length + at] = at % SIDE * (2f / (SIDE - 1)) - 1;
        }
        EdgeMaps maps = run(features);
        if (effort == Effort.GLANCE) {
            return maps;
        }
        // The network errs differently on the mirror image, so the mean of the two is steadier on real hands.
        for (int start = 0; start < colours.length; start += SIDE) {
            for (int column = 0; column < SIDE; column++) {
                features[start + column] = colours[start + SIDE - 1 - column];
            }
        }
        maps.averageWithMirrored(run(features));
        return maps;
    }

    private EdgeMaps run(float[] features) {
        return new EdgeMaps(network()
                .run(features, new long[] {1, features.length / AREA, SIDE, SIDE})
                .get(0));
    }
}
