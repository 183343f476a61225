package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.Rays;
import io.github.ringsizer.internal.observe.finger.trace.Side;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.internal.observe.finger.trace.Traces;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The pixels that belong to one finger, held as the outline traced around them, with the evidence for it. */
public final class FingerMask {
    /** A finger of about 16 by 60 pixels. With fewer, one pixel is more than a ring size. */
    private static final double LEAST_AREA_PIXELS = 1000;

    /** The mean distinctness of a side below which the path follows noise, not an edge. */
    private static final double LEAST_SIDE_SUPPORT = 0.25;

    private final Trace trace;
    private final Skeleton skeleton;
    private final Finger finger;
    private final double[] left;
    private final double[] right;
    private final Web web;

    private FingerMask(Traces traces, Finger finger) {
        trace = traces.of(finger);
        skeleton = traces.hand();
        this.finger = finger;
        left = trace.offsets(Side.LEFT);
        right = trace.offsets(Side.RIGHT);
        web = Web.find(traces, finger);
    }

    /**
     * Segments a finger.
     *
     * @throws Refusal if it is too small, or its sides cannot be traced
     */
    public static FingerMask segment(Traces traces, Finger finger) {
        Photo photo = traces.photo();
        FingerMask mask = new FingerMask(traces, finger);
        if (mask.area() < LEAST_AREA_PIXELS * photo.finestStep() * photo.finestStep()) {
            throw new Refusal(FailReason.FINGER_MASK_TOO_SMALL);
        }
        long tracedSides = Arrays.stream(Side.values())
                .filter(side -> mask.support(side) >= LEAST_SIDE_SUPPORT)
                .count();
        if (tracedSides < 2 && traces.hand().nearsBorder(photo::contains, finger)) {
            // Landmarks at or beyond the border are guesses, and then so was the place where the sides were looked for.
            throw new Refusal(FailReason.ZONE_OUT_OF_FRAME);
        }
        if (tracedSides < 2) {
            throw new Refusal(
                    tracedSides == 0 ? FailReason.FINGER_ISOLATION_FAILED : FailReason.CONTOUR_EXTRACTION_FAILED);
        }
        return mask;
    }

    /** The spacing of a plug-in's mask, if this is one. */
    public OptionalDouble suppliedStepPx() {
        return trace.suppliedStepPx();
    }

    /** The outline from the web up the left side, around the tip and back down the right. */
    public List<Point> contour() {
        int first = trace.rays().nearestStation(web.along());
        return IntStream.range(first, trace.rays().count() - first)
                .mapToObj(trace::point)
                .toList();
    }

    /** Evenly spread points inside the mask, as far as the photo shows it. */
    List<Point> interior() {
        List<Point> points = new ArrayList<>();
        double spacing = trace.rays().along(1) - trace.rays().along(0);
        for (int station : seenStations().toArray()) {
            int count = (int) ((right[station] - left[station]) / spacing);
            for (int i = 0; i < count; i++) {
                points.add(point(station, left[station] + (i + 0.5) / count * (right[station] - left[station])));
            }
        }
        return points;
    }

    /** Where the finger becomes free on both sides. */
    Point web() {
        return middle(trace.rays().stationAt(web.along()));
    }

    /** The standard deviation of the web's place along the finger, in pixels. */
    double webError() {
        return web.error();
    }

    /** The end of the finger, if it is in the photo. */
    public Optional<Point> tip() {
        Rays rays = trace.rays();
        int ray = IntStream.range(0, rays.count())
                .boxed()
                .max(Comparator.comparingDouble(i -> rays.frame().along(trace.point(i))))
                .orElseThrow();
        return trace.isInFrame(ray) ? Optional.of(trace.point(ray)) : Optional.empty();
    }

    /** The outline's width, in pixels, level with a point of the finger. */
    public double widthAt(Point point) {
        double station = station(point);
        return Stats.interpolate(right, station) - Stats.interpolate(left, station);
    }

    /** The point of the outline's centre line level with a point of the finger. */
    public Point middleAt(Point point) {
        return middle(station(point));
    }

    /** The way the outline's centre line runs at a point of the finger, over about one width. */
    public Point directionAt(Point point) {
        double station = station(point);
        double reach = Rays.RAYS_PER_WIDTH / 2.0;
        double from =
                Math.max(station - reach, Math.min(station - 1, trace.rays().stationAt(web.along()) + reach / 2));
        return middle(station + reach).minus(middle(from)).unit();
    }

    /** What the pixels along a stretch of the finger say about its sides. */
    public SideEvidence evidence(Band band) {
        int first = (int) Math.floor(Stats.clamp(station(band.start()), 0, left.length - 1));
        int last = (int) Math.ceil(Stats.clamp(station(band.end()), first, left.length - 1));
        return SideEvidence.of(trace, skeleton, finger, first, last);
    }

    /** The ring on the first segment, if one seems to be worn. */
    public Optional<WornRing> wornRing() {
        return WornRing.find(
                trace,
                web.along(),
                trace.rays().frame().along(skeleton.joints(finger).get(1)));
    }

    private double area() {
        Rays rays = trace.rays();
        return IntStream.range(rays.nearestStation(web.along()), rays.stations())
                        .mapToDouble(i -> right[i] - left[i])
                        .sum()
                * (rays.along(1) - rays.along(0));
    }

    private double support(Side side) {
        return seenStations()
                .mapToDouble(station -> trace.edge(trace.rays().ray(side, station)))
                .average()
                .orElse(0);
    }

    private IntStream seenStations() {
        Rays rays = trace.rays();
        return IntStream.range(rays.nearestStation(web.along()), rays.stations())
                .filter(station -> trace.isInFrame(rays.ray(Side.LEFT, station))
                        && trace.isInFrame(rays.ray(Side.RIGHT, station)));
    }

    private double station(Point point) {
        return trace.rays().stationAt(trace.rays().frame().along(point));
    }

    private Point middle(double station) {
        return point(station, (Stats.interpolate(left, station) + Stats.interpolate(right, station)) / 2);
    }

    private Point point(double station, double across) {
        return trace.rays().frame().at(trace.rays().along(station), across);
    }
}
