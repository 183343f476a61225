package io.github.ringsizer.examples.plugins;

import io.github.ringsizer.edge.Edge;
import io.github.ringsizer.edge.EdgePair;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.photo.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** For a light table or a plain backdrop: the edge is where brightness is halfway from the backdrop's to the finger's. */
public final class HalfwayEdges implements EdgeRefiner {
    /** A Sobel filter answers a sharp step with four times its height, and strengths are on that scale. */
    private static final double STRENGTH_PER_LEVEL = 4;

    /** Halfway in coded levels is not halfway in light, which moves a blurred edge by about this much. */
    private static final double ERROR_COLUMNS = 0.5;

    @Override
    public List<EdgePair> refine(EdgeRegion region) {
        List<EdgePair> pairs = new ArrayList<>();
        for (EdgeRegion.Row row : region.rows()) {
            Optional<Edge> left = crossing(region, row.row(), row.left());
            Optional<Edge> right = crossing(region, row.row(), row.right());
            if (left.isPresent()
                    && right.isPresent()
                    && left.get().column() < right.get().column()) {
                pairs.add(new EdgePair(row.row(), left.get(), right.get()));
            }
        }
        return pairs;
    }

    @Override
    public OptionalDouble edgeError(EdgeRegion region) {
        return OptionalDouble.of(ERROR_COLUMNS);
    }

    private static Optional<Edge> crossing(EdgeRegion region, int row, double expected) {
        Patch patch = region.patch();
        int first = (int) Math.floor(expected - region.searchRadius());
        int last = (int) Math.ceil(expected + region.searchRadius());
        if (first < 0 || last >= patch.window().columns()) {
            return Optional.empty();
        }
        double step = patch.luma(last, row) - patch.luma(first, row);
        double halfway = patch.luma(first, row) + step / 2;
        for (int column = first; column < last; column++) {
            double here = patch.luma(column, row) - halfway;
            double next = patch.luma(column + 1, row) - halfway;
            if ((here < 0) != (next < 0)) {
                return Optional.of(new Edge(column + here / (here - next), STRENGTH_PER_LEVEL * Math.abs(step)));
            }
        }
        return Optional.empty();
    }
}
