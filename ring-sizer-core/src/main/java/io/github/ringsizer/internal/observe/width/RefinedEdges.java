package io.github.ringsizer.internal.observe.width;

import io.github.ringsizer.edge.Edge;
import io.github.ringsizer.edge.EdgePair;
import io.github.ringsizer.edge.EdgeRegion;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.photo.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An edge refiner's findings, less the outliers, and how good they are. */
public final class RefinedEdges {
    private static final double OUTLIER_MADS = 3;

    /** Nothing within this many samples of the median is an outlier, however tightly the other rows agree. */
    private static final double MIN_OUTLIER_SAMPLES = 1;

    /** A median of fewer rows than this is an anecdote. */
    private static final int MIN_ROWS = 4;

    /** The gradient magnitude of a clear edge: a step of about 15 levels. */
    private static final double CLEAR_STRENGTH = 60;

    /** Row-to-row jitter, in widths, of an edge picked from noise anywhere within the search radius. */
    private static final double NOISE_JITTER_WIDTHS = 0.015;

    /** A shadow on one side often makes it this much weaker than the other with no harm done. */
    private static final double HARMLESS_STRENGTH_RATIO = 0.3;

    private static final double STRENGTH_WEIGHT = 0.3;
    private static final double VALID_WEIGHT = 0.3;
    private static final double SMOOTHNESS_WEIGHT = 0.3;
    private static final double SYMMETRY_WEIGHT = 0.1;

    private final EdgeRegion region;
    private final List<EdgePair> found;
    private final List<EdgePair> kept;
    private final OptionalDouble statedError;
    private final Point direction;

    public RefinedEdges(EdgeRegion region, List<EdgePair> pairs, OptionalDouble statedError, Point direction) {
        this.statedError = statedError;
        this.region = region;
        this.direction = direction;
        found = pairs.stream().sorted(Comparator.comparingInt(EdgePair::row)).toList();
        double[] widths = found.stream().mapToDouble(RefinedEdges::columnsApart).toArray();
        double median = Stats.median(widths);
        double limit = Math.max(MIN_OUTLIER_SAMPLES, OUTLIER_MADS * Stats.mad(widths));
        kept = found.stream()
                .filter(pair -> Math.abs(columnsApart(pair) - median) <= limit)
                .toList();
    }

    public EdgeRegion region() {
        return region;
    }

    /** The standard deviation of each edge, in the photo's pixels, if the refiner states one. */
    OptionalDouble statedErrorPx() {
        return statedError.stream()
                .map(columns -> columns * region.patch().window().columnStep().length())
                .findAny();
    }

    public List<EdgePair> found() {
        return found;
    }

    public List<EdgePair> kept() {
        return kept;
    }

    /** The width that the kept rows give; empty if they are too few. */
    public Optional<Outline> silhouette() {
        return kept.size() < MIN_ROWS ? Optional.empty() : Optional.of(silhouetteOf(kept));
    }

    public Outline silhouetteOf(List<EdgePair> pairs) {
        Window window = region.patch().window();
        return new Outline(
                pairs.stream()
                        .map(p -> new Section(
                                window.toPhoto(p.left().column(), p.row()),
                                window.toPhoto(p.right().column(), p.row())))
                        .toList(),
                direction);
    }

    /** The share of the region's rows that gave a width and were kept. */
    public double validShare() {
        return kept.isEmpty() ? 0 : (double) kept.size() / region.rows().size();
    }

    /** From 0 to 1: gradient strength, the share of valid rows, smoothness and left/right symmetry. */
    public double quality() {
        if (kept.size() < MIN_ROWS) {
            return 0;
        }
        double left = Stats.median(
                kept.stream().mapToDouble(pair -> pair.left().strength()).toArray());
        double right = Stats.median(
                kept.stream().mapToDouble(pair -> pair.right().strength()).toArray());
        double weaker = Math.min(left, right);
        double symmetry = weaker == 0 ? 0 : Stats.ramp(weaker / Math.max(left, right), 0, HARMLESS_STRENGTH_RATIO);
        double jitter = Math.max(jitter(EdgePair::left), jitter(EdgePair::right)) / columnsApart(kept.get(0));
        return STRENGTH_WEIGHT * Stats.ramp(weaker, 0, CLEAR_STRENGTH)
                + VALID_WEIGHT * validShare()
                + SMOOTHNESS_WEIGHT * Stats.ramp(jitter, NOISE_JITTER_WIDTHS, 0)
                + SYMMETRY_WEIGHT * symmetry;
    }

    /** The mean distance, in columns, of an edge from the middle of its two neighbours. */
    private double jitter(Function<EdgePair, Edge> side) {
        double[] columns = kept.stream().map(side).mapToDouble(Edge::column).toArray();
        return Stats.mean(IntStream.range(1, columns.length - 1)
                .mapToDouble(i -> Math.abs(columns[i] - (columns[i - 1] + columns[i + 1]) / 2))
                .toArray());
    }

    private static double columnsApart(EdgePair pair) {
        return pair.right().column() - pair.left().column();
    }
}
