package io.github.ringsizer.testing;

import io.github.ringsizer.edge.Edge;
import io.github.ringsizer.edge.EdgePair;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.edge.EdgeRegion;
import java.util.List;
import java.util.OptionalDouble;

/** Edge refiners with known faults. */
public final class Refiners {
    private static final double CLEAR_STRENGTH = 100;

    private Refiners() {}

    /** Clean, strong edges this many columns outside the expected ones. */
    public static EdgeRefiner widened(double columns) {
        return region -> region.rows().stream()
                .map(row -> pair(row, columns, CLEAR_STRENGTH))
                .toList();
    }

    /** Clean, strong edges whose distance is this share of the expected one. */
    public static EdgeRefiner scaled(double share) {
        return region -> region.rows().stream()
                .map(row -> pair(row, (share - 1) * (row.right() - row.left()) / 2, CLEAR_STRENGTH))
                .toList();
    }

    /** The same edges, with a stated error in columns. */
    public static EdgeRefiner stating(double error, EdgeRefiner edges) {
        return new EdgeRefiner() {
            @Override
            public List<EdgePair> refine(EdgeRegion region) {
                return edges.refine(region);
            }

            @Override
            public OptionalDouble edgeError(EdgeRegion region) {
                return OptionalDouble.of(error);
            }
        };
    }

    public static EdgeRefiner onEveryThirdRow() {
        return region -> widened(0).refine(region).stream()
                .filter(pair -> pair.row() % 3 == 0)
                .toList();
    }

    /** Finds nothing in a stretch as short as the knuckle's. */
    public static EdgeRefiner onlyInTheZone() {
        return region -> region.rows().size() < 20 ? List.of() : widened(0).refine(region);
    }

    public static EdgeRefiner faintAndJagged() {
        return region ->
                region.rows().stream().map(row -> pair(row, row.row() % 3, 5)).toList();
    }

    private static EdgePair pair(EdgeRegion.Row row, double outward, double strength) {
        return new EdgePair(
                row.row(), new Edge(row.left() - outward, strength), new Edge(row.right() + outward, strength));
    }
}
