package io.github.ringsizer.edge;

import io.github.ringsizer.internal.observe.width.gradient.EdgeSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Presents the library's own edge search as a plug-in. */
record SobelRefiner(EdgeSearch.Settings settings) implements EdgeRefiner {
    @Override
    public List<EdgePair> refine(EdgeRegion region) {
        List<Optional<Edge>> left = side(region, EdgeRegion.Row::left, -1);
        List<Optional<Edge>> right = side(region, EdgeRegion.Row::right, 1);
        List<EdgePair> pairs = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            Edge from = left.get(i).orElse(null);
            Edge to = right.get(i).orElse(null);
            if (from != null && to != null && from.column() < to.column()) {
                pairs.add(new EdgePair(region.rows().get(i).row(), from, to));
            }
        }
        return pairs;
    }

    private List<Optional<Edge>> side(EdgeRegion region, ToDoubleFunction<EdgeRegion.Row> boundary, int outward) {
        double width = region.rows().stream()
                .mapToDouble(row -> row.right() - row.left())
                .average()
                .orElse(0);
        return new EdgeSearch(settings, region.patch(), region.searchRadius(), width, outward)
                        .along(region.rows().stream()
                                .map(row -> new EdgeSearch.Expected(row.row(), boundary.applyAsDouble(row)))
                                .toList())
                        .stream()
                        .map(found -> found.map(edge -> new Edge(edge.column(), edge.strength())))
                        .toList();
    }
}
