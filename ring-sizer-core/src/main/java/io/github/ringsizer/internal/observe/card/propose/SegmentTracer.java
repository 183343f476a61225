package io.github.ringsizer.internal.observe.card.propose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Traces straight runs of edges. It ignores edge polarity and bridges short gaps, since the table
 * beside a card changes along its side.
 */
final class SegmentTracer {
    /** Samples. Half the straight part of the smallest card's short side. */
    private static final int SHORTEST = 10;

    /** Bounds the time spent on a heavily textured table; the longest are kept. */
    private static final int MAX_SEGMENTS = 900;

    /** Samples. A pattern that meets the side spoils about this many edges. */
    private static final int LONGEST_GAP = 5;

    /** Samples. Allows for noise and a slight bow, yet keeps a stripe's edge apart from the card's. */
    private static final double REACH = 0.8;

    /** Samples. The inner ends of two joined segments must lie this close to the joined line. */
    private static final double JOIN_REACH = 1.2;

    /** The longest gap to join across, in samples: a large check of a cloth. */
    private static final double LONGEST_JOIN = 32;

    /** With fewer edges than this, the first edge's own direction is steadier than a fit. */
    private static final int EDGES_TO_FIT = 4;

    /** Edges for each sample of length. A diagonal line has 0.7; chance runs through texture have fewer. */
    private static final double MIN_DENSITY = 0.5;

    /** In levels per sample. Strong edges seed runs first, so that wood grain does not absorb a card's side. */
    private static final float[] SEED_STRENGTHS = {8, 0};

    /** An edge under this fraction of the run's harmonic mean strength does not extend it: the card ends there. */
    private static final float WEAKEST_SHARE = 0.25f;

    private final EdgeMap edges;
    private final boolean[] taken;

    private SegmentTracer(EdgeMap edges) {
        this.edges = edges;
        this.taken = new boolean[edges.width() * edges.height()];
    }

    /** The segments, longest first. */
    static List<Segment> trace(EdgeMap edges, SearchPass pass) {
        SegmentTracer tracer = new SegmentTracer(edges);
        List<Segment> segments = new ArrayList<>();
        for (float minStrength : SEED_STRENGTHS) {
            for (int y = 0; y < edges.height(); y++) {
                tracer.traceFromRow(y, minStrength, segments);
            }
        }
        List<Segment> longest = longest(Crossings.uncrossed(segments, longest(segments)));
        if (pass.joinsSegments) {
            longest.addAll(joined(longest));
        }
        return longest(longest);
    }

    private static List<Segment> longest(List<Segment> segments) {
        segments.sort(Comparator.comparingDouble(segment -> -segment.half()));
        return new ArrayList<>(segments.subList(0, Math.min(segments.size(), MAX_SEGMENTS)));
    }

    /** Chains of collinear segments. A side vanishes wherever a check of the cloth has the card's own colour. */
    private static List<Segment> joined(List<Segment> segments) {
        List<Segment> chains = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            Segment chain = segments.get(i);
            for (Segment other : segments.subList(i + 1, segments.size())) {
                double across = (other.y() - chain.y()) * chain.dx() - (other.x() - chain.x()) * chain.dy();
                Optional<Segment> longer = Math.abs(across) < LONGEST_GAP
                        ? chain.joinedWith(other, JOIN_REACH, LONGEST_JOIN)
                        : Optional.empty();
                if (longer.isPresent()) {
                    chain = longer.get();
                    chains.add(chain);
                }
            }
        }
        return chains;
    }

    private void traceFromRow(int y, float minStrength, List<Segment> segments) {
        for (int cell = y * edges.width(); cell < (y + 1) * edges.width(); cell++) {
            if (edges.strength(cell) > minStrength && !taken[cell]) {
                Run run = new Run(cell);
                double forward = run.extend(1);
                double backward = run.extend(-1);
                double length = forward + backward;
                if (length >= SHORTEST && run.count >= MIN_DENSITY * length && 4 * run.fresh >= run.count) {
                    segments.add(run.toSegment(forward, backward));
                }
            }
        }
    }

    /** A line fitted to the edges gathered so far, in coordinates around the first of them. */
    private final class Run {
        private final int seed;
        private final double seedX;
        private final double seedY;
        private double dx;
        private double dy;
        private double meanX;
        private double meanY;
        private double xx;
        private double xy;
        private double yy;
        private float inverseStrengths;
        private int count = 1;
        private int fresh = 1;

        Run(int seed) {
            this.seed = seed;
            seedX = edges.x(seed);
            seedY = edges.y(seed);
            dx = -edges.normalY(seed);
            dy = edges.normalX(seed);
            inverseStrengths = 1 / edges.strength(seed);
            taken[seed] = true;
        }

        /** Walks from the seed one way, and returns how far the last edge lay. */
        double extend(int way) {
            int reached = 0;
            int last = seed;
            for (int distance = 1; distance - reached <= Math.min(LONGEST_GAP, count / 2) + 1; distance++) {
                double along = way * distance - (meanX * dx + meanY * dy);
                double x = seedX + meanX + along * dx;
                double y = seedY + meanY + along * dy;
                if (!edges.isInterior(x, y)) {
                    break;
                }
                int cell = edges.edgeNear(x, y, -dy, dx, REACH);
                if (cell >= 0 && cell != last && edges.strength(cell) * inverseStrengths > WEAKEST_SHARE * count) {
                    add(cell);
                    last = cell;
                    reached = distance;
                }
            }
            return reached;
        }

        Segment toSegment(double forward, double backward) {
            double along = (forward - backward) / 2 - (meanX * dx + meanY * dy);
            return new Segment(
                    seedX + meanX + along * dx, seedY + meanY + along * dy, dx, dy, (forward + backward) / 2);
        }

        private void add(int cell) {
            fresh += taken[cell] ? 0 : 1;
            taken[cell] = true;
            inverseStrengths += 1 / edges.strength(cell);
            count++;
            double offX = edges.x(cell) - seedX - meanX;
            double offY = edges.y(cell) - seedY - meanY;
            double share = 1.0 / count;
            meanX += offX * share;
            meanY += offY * share;
            xx += offX * offX * (1 - share);
            xy += offX * offY * (1 - share);
            yy += offY * offY * (1 - share);
            if (count >= EDGES_TO_FIT) {
                // One step of power iteration keeps up with the principal axis, and needs no trigonometry.
                double towardX = xx * dx + xy * dy;
                double towardY = xy * dx + yy * dy;
                double shrink = 1 / Math.sqrt(towardX * towardX + towardY * towardY);
                dx = towardX * shrink;
                dy = towardY * shrink;
            }
        }
    }
}
