package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.EdgeMaps.Layer;
import io.github.ringsizer.internal.observe.finger.trace.Side;
import io.github.ringsizer.internal.observe.finger.trace.Strip;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.internal.observe.finger.trace.Traces;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The pixels that belong to one finger, held as the outline traced around them, with the evidence for it. */
public final class FingerMask {
    /** A finger of about 16 by 60 pixels. With fewer, one pixel is more than a ring size. */
    private static final double MIN_AREA_PIXELS = 1000;

    /** A finger that is folded at the middle knuckle, or covered, shows less than this many widths beyond its web. */
    private static final double MIN_LENGTH_WIDTHS = 1.7;

    /** A side whose place has a larger standard deviation, in columns (0.8 mm), is guessed from the finger's shape. */
    private static final double GUESSED_SIDE_COLUMNS = 2.5;

    /** A web is round, so even one in plain view marks the finger's start only to this many widths, 1 mm. */
    private static final double MIN_WEB_ERROR_WIDTHS = 0.06;

    /** A ring is refused where it is likelier than not. A warning takes less, since a missed ring costs more than a retake. */
    private static final double REFUSING_CHANCE = 0.5;

    private static final double WARNING_CHANCE = 0.25;

    private final Trace trace;
    private final Photo photo;
    private final Skeleton hand;
    private final Finger finger;

    private FingerMask(Traces traces, Finger finger) {
        trace = traces.of(finger);
        photo = traces.photo();
        hand = traces.hand();
        this.finger = finger;
    }

    /**
     * Segments a finger.
     *
     * @throws Refusal if it is too small, or its sides cannot be traced
     */
    public static FingerMask segment(Traces traces, Finger finger) {
        Photo photo = traces.photo();
        FingerMask mask = new FingerMask(traces, finger);
        long tracedSides = Arrays.stream(Side.values()).filter(mask::isTraced).count();
        if (tracedSides > 0 && mask.area() < MIN_AREA_PIXELS * photo.finestStep() * photo.finestStep()) {
            throw new Refusal(FailReason.FINGER_MASK_TOO_SMALL);
        }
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
        Deque<Point> contour = new ArrayDeque<>(List.of(trace.middle(trace.endRow())));
        for (int row = (int) (trace.endRow() - 0.5); row >= trace.web().row() - 1; row--) {
            contour.addFirst(trace.point(Side.LEFT, row));
            contour.addLast(trace.point(Side.RIGHT, row));
        }
        return List.copyOf(contour);
    }

    /** Evenly spread points inside the mask, as far as the photo shows it. */
    List<Point> interior() {
        return seenRows()
                .boxed()
                .flatMap(row -> {
                    int count = (int) (trace.width(row) / trace.strip().rowStep());
                    return IntStream.range(0, count)
                            .mapToObj(i -> trace.point(Side.LEFT, row)
                                    .toward(trace.point(Side.RIGHT, row), (i + 0.5) / count));
                })
                .toList();
    }

    /** Where the finger becomes free on both sides. */
    Point web() {
        return trace.middle(trace.web().row());
    }

    /** The standard deviation of the web's place along the finger, in pixels. */
    double webError() {
        return Math.max(
                trace.web().error() * trace.strip().rowStep(), MIN_WEB_ERROR_WIDTHS * hand.expectedWidth(finger));
    }

    /** The end of the finger, if it is in the photo. */
    public Optional<Point> tip() {
        return photo.contains(trace.middle(trace.endRow() + 1)) && trace.endRow() < Strip.ROWS - 1
                ? Optional.of(trace.middle(trace.endRow()))
                : Optional.empty();
    }

    /** From the web to the end, in the widths that the hand's size suggests. */
    private double lengthWidths() {
        return (trace.endRow() - trace.web().row()) * trace.strip().rowStep() / hand.expectedWidth(finger);
    }

    /** The outline's width, in pixels, level with a point of the finger. */
    public double widthAt(Point point) {
        return trace.width(trace.strip().rowAt(point));
    }

    /** The point of the outline's centre line level with a point of the finger. */
    public Point middleAt(Point point) {
        return trace.middle(trace.strip().rowAt(point));
    }

    /** The way the outline's centre line runs at a point of the finger, over about one width. */
    public Point directionAt(Point point) {
        double row = trace.strip().rowAt(point);
        double reach = hand.expectedWidth(finger) / 2 / trace.strip().rowStep();
        double from = Math.max(row - reach, Math.min(row - 1, trace.web().row() + reach / 2));
        return trace.middle(row + reach).minus(trace.middle(from)).unit();
    }

    /** What the pixels along a stretch of the finger say about its sides. */
    public SideEvidence evidence(Band band) {
        return SideEvidence.of(trace, band);
    }

    /** Whether something of this kind lies across a stretch of the finger. */
    public boolean wears(Layer kind, Band band) {
        return trace.rows(band)
                .anyMatch(row -> trace.worn(kind, row) > (kind == Layer.RING ? REFUSING_CHANCE : WARNING_CHANCE));
    }

    private double area() {
        return freeRows().mapToDouble(trace::width).sum() * trace.strip().rowStep();
    }

    private boolean isTraced(Side side) {

        double variance = Stats.quantile(
                seenRows().mapToDouble(trace.side(side)::variance).toArray(), 0.25);
        return lengthWidths() >= MIN_LENGTH_WIDTHS && Math.sqrt(variance) < GUESSED_SIDE_COLUMNS;
    }

    private IntStream freeRows() {
        return IntStream.rangeClosed((int) trace.web().row() + 1, (int) trace.endRow());
    }

    private IntStream seenRows() {
        return freeRows()
                .filter(row ->
                        photo.contains(trace.point(Side.LEFT, row)) && photo.contains(trace.point(Side.RIGHT, row)));
    }
}
