package io.github.ringsizer.internal.observe.card.propose;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Perspective;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Joins segments into quadrilaterals that might be a card. Each starts as a base with an arm at either end, and is
 * closed by a fourth segment, or by the card's proportions where that side is too faint for the small copy.
 */
public final class QuadProposer {
    /** The cosine of 50 degrees: the sharpest that a right angle looks at the steepest tilt. */
    private static final double MAX_CORNER_COSINE = 0.64;

    /** The sine of 25 degrees: the most that opposite sides converge on a large, tilted card. */
    private static final double MAX_CONVERGENCE_SINE = 0.42;

    /** Samples that a segment may miss a corner by, whatever its length: it covers rounding and blur. */
    private static final double CORNER_SLACK = 4;

    /** A segment may stop short of a corner by this multiple of its length, where glare or a finger cuts it. */
    private static final double LONGEST_SHORTFALL = 1.0;

    /** It may run past a corner by this share of its length, along a line of the table. */
    private static final double LONGEST_OVERRUN = 0.35;

    /** Arms tried at each end of a base: the side, and a stripe, a shadow or a pattern next to it. */
    private static final int ARMS_PER_END = 4;

    /** A card's height over its base lies between these, from a long side at full tilt to a short one. */
    private static final double MIN_ASPECT = 0.35;

    private static final double MAX_ASPECT = 2.8;

    /** The share of the photo's long side below which a card is too small to verify, or to give a scale. */
    private static final double SHORTEST_CARD = 0.06;

    /** The {@link Perspective} misfit that halves a score. It is lenient, since a side may yet move by millimetres. */
    private static final double HALVING_MISFIT = 0.2;

    /** Four segments must span this much of their sides on average for the edge map to be consulted. */
    private static final double MIN_SPAN = 0.4;

    /** The base must span this much of its own side; of four sides, one will. */
    private static final double MIN_BASE_SPAN = 0.55;

    /** The shortest base, as a fraction of the photo's long side: the best-seen side of the smallest card. */
    private static final double SHORTEST_BASE = 0.035;

    /** Bounds the time spent on ruled paper. If the true side is dropped, the card's aspect ratio predicts it. */
    private static final int MAX_OPPOSITES = 40;

    /** Points looked at along each side. */
    private static final int PROBES = 20;

    /** Points looked at beyond each end of a side, where a card's edge stops and a cloth's goes on. */
    private static final int PROBES_BEYOND = 4;

    /** The penalty for each end of a side that continues past its corner: enough to reject a block of checks. */
    private static final double RUN_ON_COST = 0.38;

    /** The greatest distance, in samples, from a probe to an edge that supports it. */
    private static final double PROBE_REACH = 1.2;

    /** A quadrilateral with one side missing and the others whole scores twice this. */
    private static final double MIN_SCORE = 0.3;

    private final EdgeMap edges;
    private final Window window;
    private final Perspective camera;
    private final double shortestPx;

    /** The share of a long side that one round corner takes. */
    private final double cornerShare;

    private final List<Proposal> proposals = new ArrayList<>();
    private final int maxChecked;
    private double scoreToBeat = MIN_SCORE;

    /** A quadrilateral in the photo's pixels, and how like a card it looks, from 0 to 1. */
    public record Proposal(Quad quad, double score) implements Comparable<Proposal> {
        @Override
        public int compareTo(Proposal other) {
            return Double.compare(other.score, score);
        }
    }

    /** A segment that leaves the base at {@code corner}, along {@code line}, for as far as {@code reach}. */
    private record Arm(Segment segment, Point corner, Line line, double reach, double merit) {}

    private QuadProposer(Patch overview, Perspective camera, SearchPass pass) {
        this.edges = new EdgeMap(overview, pass);
        this.window = overview.window();
        this.camera = camera;
        this.cornerShare = camera.shape().cornerRadiusMm() / camera.shape().lengthMm();
        this.maxChecked = pass.maxChecked;
        this.shortestPx = SHORTEST_CARD
                * Math.max(edges.width(), edges.height())
                * window.rowStep().length();
    }

    /** Quadrilaterals in the photo's pixels, likeliest first; many are near copies of each other. */
    public static List<Proposal> propose(Photo photo, Perspective camera, SearchPass pass) {
        Patch overview = photo.overview(Math.min(pass.samples, Math.max(photo.width(), photo.height())));
        QuadProposer proposer = new QuadProposer(overview, camera, pass);
        Segment[] segments = SegmentTracer.trace(proposer.edges, pass).toArray(new Segment[0]);
        for (Segment base : segments) {
            if (2 * base.half() >= SHORTEST_BASE * Math.max(proposer.edges.width(), proposer.edges.height())) {
                proposer.buildOn(base, segments);
            }
        }
        return proposer.ranked();
    }

    private void buildOn(Segment base, Segment[] segments) {
        // Indexed by the side of the base (right, left), then by its end (start, finish) as seen from that side.
        List<List<Arm>> arms = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Segment other : segments) {
            if (Math.abs(base.dx() * other.dx() + base.dy() * other.dy()) < MAX_CORNER_COSINE) {
                addIfArm(base, other, arms);
            }
        }
        for (int side = 0; side < 4; side += 2) {
            boolean hasBothArms =
                    !arms.get(side).isEmpty() && !arms.get(side + 1).isEmpty();
            List<Segment> opposites = hasBothArms ? opposites(base, side == 0 ? 1 : -1, segments) : List.of();
            for (Arm first : arms.get(side)) {
                for (Arm second : arms.get(side + 1)) {
                    if (Math.abs(first.line().direction().cross(second.line().direction())) < MAX_CONVERGENCE_SINE) {
                        close(base, first, second, opposites);
                    }
                }
            }
        }
    }

    /** The longest segments on one side of the base that could be the opposite side. */
    private static List<Segment> opposites(Segment base, int way, Segment[] segments) {
        List<Segment> opposites = new ArrayList<>();
        for (int i = 0; i < segments.length && opposites.size() < MAX_OPPOSITES; i++) {
            Segment other = segments[i];
            double along = (other.x() - base.x()) * base.dx() + (other.y() - base.y()) * base.dy();
            double height = way * ((other.y() - base.y()) * base.dx() - (other.x() - base.x()) * base.dy());
            if (Math.abs(base.dx() * other.dy() - base.dy() * other.dx()) < MAX_CONVERGENCE_SINE
                    && height > MIN_ASPECT * base.half()
                    && height < MAX_ASPECT * 2 * base.half() / MIN_BASE_SPAN
                    && Math.abs(along) < base.half() + MAX_CORNER_COSINE * height
                    && other.half() < base.half() / MIN_BASE_SPAN) {
                opposites.add(other);
            }
        }
        return opposites;
    }

    private void addIfArm(Segment base, Segment other, List<List<Arm>> arms) {
        double offX = other.x() - base.x();
        double offY = other.y() - base.y();
        double inverseSine = 1 / (base.dx() * other.dy() - base.dy() * other.dx());
        double onBase = (offX * other.dy() - offY * other.dx()) * inverseSine;
        double onOther = (offX * base.dy() - offY * base.dx()) * inverseSine;
        double baseGap = Math.abs(onBase) - base.half();
        double otherGap = Math.abs(onOther) - other.half();
        // One of the two may run on into the table's pattern. If both do, they are the pattern.
        boolean crossing = Math.max(baseGap, otherGap) < -CORNER_SLACK;
        if (crossing || !endsNearCorner(base, baseGap) || !endsNearCorner(other, otherGap)) {
            return;
        }
        Point corner = base.line().at(onBase);
        Line line = new Line(corner, new Point(other.dx(), other.dy()).times(-Math.signum(onOther)));
        boolean onRight = inverseSine * onOther < 0;
        // A card's sides stop short of each other by their round corner; a cloth's lines run right up to them.
        double rounding = cornerShare * 2 * base.half();
        double miss = CORNER_SLACK + rounding + Math.abs(baseGap - rounding) + Math.abs(otherGap - rounding);
        double merit = Math.min(other.half(), base.half()) / (miss * inverseSine * inverseSine);
        List<Arm> rivals = arms.get((onRight ? 0 : 2) + (onRight == (onBase > 0) ? 1 : 0));
        int rank = 0;
        while (rank < rivals.size() && rivals.get(rank).merit() >= merit) {
            rank++;
        }
        rivals.add(rank, new Arm(other, corner, line, Math.abs(onOther) + other.half(), merit));
        if (rivals.size() > ARMS_PER_END) {
            rivals.remove(ARMS_PER_END);
        }
    }

    private static boolean endsNearCorner(Segment segment, double gap) {
        return gap > -CORNER_SLACK - LONGEST_OVERRUN * 2 * segment.half()
                && gap < CORNER_SLACK + LONGEST_SHORTFALL * 2 * segment.half();
    }

    private void close(Segment base, Arm first, Arm second, List<Segment> opposites) {
        double width = first.corner().distanceTo(second.corner());
        double reach = Math.max(first.reach(), second.reach());
        if (Math.min(first.reach(), second.reach()) > MAX_ASPECT * width || reach < MIN_ASPECT * width / 2) {
            return;
        }
        double baseSpan = base.spanning(first.corner(), second.corner());
        if (baseSpan < MIN_BASE_SPAN) {
            return;
        }
        double ratio = camera.shape().lengthMm() / camera.shape().widthMm();
        for (double height : new double[] {width / ratio, width * ratio, reach + cornerShare * width}) {
            add(first, second, first.line().at(height), second.line().at(height), baseSpan);
        }
        for (Segment other : opposites) {
            Point middle = new Point(other.x(), other.y());
            double height = first.line().along(middle);
            if (height > MIN_ASPECT * width
                    && height < MAX_ASPECT * width
                    && first.line().across(middle) < 0
                    && second.line().across(middle) > 0) {
                Point firstEnd = first.line().intersection(other.line());
                Point secondEnd = second.line().intersection(other.line());
                add(first, second, firstEnd, secondEnd, baseSpan + other.spanning(firstEnd, secondEnd));
            }
        }
    }

    private void add(Arm first, Arm second, Point firstEnd, Point secondEnd, double spanOfOthers) {
        double span = spanOfOthers
                + first.segment().spanning(first.corner(), firstEnd)
                + second.segment().spanning(second.corner(), secondEnd);
        if (span / 4 < Math.max(MIN_SPAN, scoreToBeat)) {
            return;
        }
        Quad quad = Quad.of(
                camera.shape(),
                inPhoto(first.corner()),
                inPhoto(second.corner()),
                inPhoto(secondEnd),
                inPhoto(firstEnd));
        if (Math.max(quad.sideLength(0), quad.sideLength(1)) >= shortestPx) {
            double score = span / 4 * shapeScore(camera.roughMisfit(quad));
            if (score > scoreToBeat) {
                proposals.add(new Proposal(quad, score));
            }
            if (proposals.size() >= 2 * maxChecked) {
                keepBest();
            }
        }
    }

    private void keepBest() {
        Collections.sort(proposals);
        if (proposals.size() > maxChecked) {
            scoreToBeat = proposals.get(maxChecked).score();
            proposals.subList(maxChecked, proposals.size()).clear();
        }
    }

    private List<Proposal> ranked() {
        keepBest();
        List<Proposal> checked = new ArrayList<>();
        for (Proposal proposal : proposals) {
            Quad quad = proposal.quad();
            if (quad.isWiderThan(Math.max(Quad.NARROWEST_PX, MIN_ASPECT * shortestPx))) {
                double support = support(quad);
                // At a steep tilt, either pair of sides may be the long one.
                for (Quad reading : support < MIN_SCORE ? List.<Quad>of() : List.of(quad, quad.turned())) {
                    double score = support * shapeScore(camera.misfit(reading));
                    if (score >= MIN_SCORE) {
                        checked.add(new Proposal(reading, score));
                    }
                }
            }
        }
        Collections.sort(checked);
        return checked;
    }

    private static double shapeScore(double misfit) {
        return 1 / (1 + misfit * misfit / (HALVING_MISFIT * HALVING_MISFIT));
    }

    private Point inPhoto(Point inMap) {
        return window.toPhoto(inMap.x(), inMap.y());
    }

    /** The fraction of the outline that lies on edges, minus a penalty for edges that continue past its corners. */
    private double support(Quad quad) {
        Quad small = new Quad(
                quad.shape(), quad.corners().stream().map(window::fromPhoto).toList());
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            Line side = small.side(i);
            double length = small.sideLength(i);
            double rounding = cornerShare * Math.max(length, small.sideLength(i + 1));
            double beyond = Stats.clamp(3 * rounding, PROBES_BEYOND + 1, 3 * PROBES_BEYOND);
            sum += shareOnEdges(side, rounding + 1, length - rounding - 1, PROBES)
                    - RUN_ON_COST * shareOnEdges(side, -beyond, -2, PROBES_BEYOND)
                    - RUN_ON_COST * shareOnEdges(side, length + 2, length + beyond, PROBES_BEYOND);
        }
        return sum / 4;
    }

    private double shareOnEdges(Line line, double from, double to, int probes) {
        double dx = line.direction().x();
        double dy = line.direction().y();
        int hits = 0;
        for (int i = 0; i < probes; i++) {
            double distance = from + (to - from) * i / (probes - 1);
            double x = line.point().x() + distance * dx;
            double y = line.point().y() + distance * dy;
            hits += edges.isInterior(x, y) && edges.edgeNear(x, y, -dy, dx, PROBE_REACH) >= 0 ? 1 : 0;
        }
        return (double) hits / probes;
    }
}
