package io.github.ringsizer.internal.observe.card.fit;

import io.github.ringsizer.internal.math.Stats;
import java.util.ArrayList;
import java.util.List;

/**
 * Picks the face's own edge from the several that lie within a millimetre or so of a side. The wall and the shadow lie
 * outside it, and a printed border inside. Lengths are in rows of the side's mean profile.
 */
final class FaceEdge {
    /** A candidate edge needs this fraction of the strongest one's contrast; sharpening halos have less. */
    private static final double FACE_EDGE_SHARE = 0.4;

    /** It must also exceed the face's texture by this factor, unless it reaches {@link #SURE_EDGE_SHARE}. */
    private static final double GRAIN_FACTOR = 2.5;

    private static final double SURE_EDGE_SHARE = 0.7;

    /** How much a shadow's attenuation may differ between channels, since ambient light and lamp differ in colour. */
    private static final double MAX_SHADOW_TINT = 0.3;

    /** Levels by which noise and the table's own pattern may make a shadow seem brighter than the table. */
    private static final double LEVEL_SLACK = 6;

    private FaceEdge() {}

    /**
     * The row of the face's edge, or {@code middle} if there is none.
     *
     * @param colours red, green and blue for each row in turn
     * @param reach how far from {@code middle} the edge is sought
     * @param widestWall a wider band is neither the card's wall nor a sharpening halo
     */
    static int row(float[] colours, double[] contrast, int middle, int reach, int widestWall) {
        List<Integer> edges = strongEdges(contrast, middle - reach, middle + reach);
        if (edges.size() >= 2) {
            int band = (edges.get(0) + edges.get(1)) / 2;
            int table = Math.min(contrast.length - 1, edges.get(edges.size() - 1) + widestWall);
            if (edges.get(1) - edges.get(0) > widestWall
                    && !isShadow(colours, band, table)
                    && contrast[edges.get(1)] >= SURE_EDGE_SHARE * contrast[edges.get(0)]) {
                return edges.get(1);
            }
        }
        return edges.isEmpty() ? middle : edges.get(0);
    }

    private static List<Integer> strongEdges(double[] contrast, int first, int last) {
        double grain = 0;
        double strongest = 0;
        for (int row = 0; row <= last; row++) {
            if (row < first) {
                grain = Math.max(grain, contrast[row]);
            } else {
                strongest = Math.max(strongest, contrast[row]);
            }
        }
        double least = Stats.clamp(GRAIN_FACTOR * grain, FACE_EDGE_SHARE * strongest, SURE_EDGE_SHARE * strongest);
        List<Integer> edges = new ArrayList<>();
        for (int row = first; row <= last; row++) {
            if (SideStrip.isPeak(contrast, row) && contrast[row] >= least) {
                edges.add(row);
            }
        }
        return edges;
    }

    /** Whether one row has the colour of the table's row, only darker. */
    private static boolean isShadow(float[] colours, int row, int tableRow) {
        double least = 1;
        double most = 0;
        for (int channel = 0; channel < 3; channel++) {
            double level = colours[3 * row + channel];
            double table = colours[3 * tableRow + channel] + LEVEL_SLACK;
            least = Math.min(least, level / table);
            most = Math.max(most, level / table);
        }
        return most <= 1 && most - least <= MAX_SHADOW_TINT;
    }
}
