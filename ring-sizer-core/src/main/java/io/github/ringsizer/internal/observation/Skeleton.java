package io.github.ringsizer.internal.observation;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.internal.math.Line;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a hand's landmarks say about its size and pose. They tell where to look, never how wide a finger is. */
public final class Skeleton {
    public static final List<Finger> FINGERS = List.of(Finger.INDEX, Finger.MIDDLE, Finger.RING, Finger.PINKY);

    /** A web typically lies this fraction of the way from the base knuckle (MCP) to the middle one (PIP). */
    public static final double WEB_SHARE = 0.5;

    /** A typical middle finger's width, as a fraction of the span of the base knuckles and of the palm's length. */
    private static final double WIDTH_PER_KNUCKLE_SPAN = 0.305;

    private static final double WIDTH_PER_PALM_LENGTH = 0.23;

    /** The wrist is often out of frame and then guessed, so the knuckles count for more. */
    private static final double KNUCKLE_SPAN_WEIGHT = 0.7;

    /** Where PIP and DIP typically lie between MCP and TIP. */
    private static final double PIP_SHARE = 0.46;

    private static final double DIP_SHARE = 0.74;

    /** Outstretched fingers reach 3.5 to 5 of their widths from the base knuckle; bent ones fall short of this. */
    private static final double MIN_REACH_WIDTHS = 2.7;

    /** A typical reach, in widths, for a finger whose tip is unknown. */
    private static final double TYPICAL_REACH_WIDTHS = 4.4;

    /** Joints closer than this, in widths, give no direction. */
    private static final double MIN_JOINT_SPACING_WIDTHS = 0.2;

    /** PIP to TIP is about 1.15 times MCP to PIP. A ratio under this is foreshortening: the finger points down. */
    private static final double MIN_OUTER_TO_FIRST_SEGMENT = 0.62;

    private final Hand hand;
    private final double middleWidth;
    private final Map<Finger, List<Point>> joints = new EnumMap<>(Finger.class);

    public Skeleton(Hand hand) {
        this.hand = hand;
        double span = base(Finger.INDEX).distanceTo(base(Finger.PINKY));
        middleWidth = KNUCKLE_SPAN_WEIGHT * WIDTH_PER_KNUCKLE_SPAN * span
                + (1 - KNUCKLE_SPAN_WEIGHT) * WIDTH_PER_PALM_LENGTH * palmLength();
        FINGERS.forEach(
                finger -> joints.put(finger, hasSoundLandmarks(finger) ? hand.landmarks(finger) : guess(finger)));
    }

    public Hand hand() {
        return hand;
    }

    private Point wrist() {
        return hand.landmarks().get(0);
    }

    /** From the wrist to the middle finger's base knuckle, in pixels. */
    public double palmLength() {
        return wrist().distanceTo(base(Finger.MIDDLE));
    }

    /** How far the nearest landmark lies from a point. */
    public double distanceTo(Point point) {
        return hand.landmarks().stream()
                .filter(Point::isFinite)
                .mapToDouble(point::distanceTo)
                .min()
                .orElseThrow();
    }

    /** A finger's first segment from the web to the PIP joint, placed by the landmarks alone. */
    public Band firstSegment(Finger finger) {
        Line axis = Line.through(joints(finger).get(0), joints(finger).get(1));
        double knuckle = axis.along(joints(finger).get(1));
        return new Band(axis, WEB_SHARE * knuckle, knuckle, expectedWidth(finger));
    }

    /** MCP, PIP, DIP and TIP: the landmarks if they are plausible, or else points on a straight line. */
    public List<Point> joints(Finger finger) {
        return Objects.requireNonNull(joints.get(finger));
    }

    /** A width to expect, in pixels, good to about a fifth. It sets the scale of every search. */
    public double expectedWidth(Finger finger) {
        return switch (finger) {
            case RING -> 0.95 * middleWidth;
            case PINKY -> 0.85 * middleWidth;
            default -> middleWidth;
        };
    }

    /** Whether the landmarks are finite, spaced apart, in order along the finger and long enough to give an axis. */
    public boolean hasSoundLandmarks(Finger finger) {
        List<Point> points = hand.landmarks(finger);
        Line line = Line.through(points.get(0), points.get(3));
        double width = expectedWidth(finger);
        // Written so that NaN fails every comparison.
        return line.along(points.get(3)) >= MIN_REACH_WIDTHS * width
                && IntStream.range(0, 3)
                        .allMatch(i -> line.along(points.get(i + 1)) - line.along(points.get(i))
                                >= MIN_JOINT_SPACING_WIDTHS * width);
    }

    public boolean isCurled(Finger finger) {
        List<Point> points = hand.landmarks(finger);
        Point base = points.get(0);
        if (!points.get(3).isFinite()) {
            return false;
        }
        boolean pointsBack = points.get(3).minus(base).dot(base.minus(wrist())) < 0;
        boolean fallsShort = base.distanceTo(points.get(3)) < MIN_REACH_WIDTHS * expectedWidth(finger);
        boolean pointsDown = hasSoundLandmarks(finger)
                && points.get(1).distanceTo(points.get(3))
                        < MIN_OUTER_TO_FIRST_SEGMENT * base.distanceTo(points.get(1));
        return pointsBack || fallsShort || pointsDown;
    }

    /** Whether a joint lies outside the photo, or the last one within a width of its border. The tip alone may be cut off. */
    public boolean nearsBorder(Predicate<Point> isInFrame, Finger finger) {
        List<Point> bones = joints(finger);
        Point beyond = bones.get(2).plus(bones.get(3).minus(bones.get(0)).unit().times(expectedWidth(finger)));
        return !isInFrame.test(beyond) || !bones.subList(0, 3).stream().allMatch(isInFrame);
    }

    /** The fingers on either side of this one. */
    public List<Finger> neighbours(Finger finger) {
        return FINGERS.stream()
                .filter(other -> Math.abs(FINGERS.indexOf(other) - FINGERS.indexOf(finger)) == 1)
                .toList();
    }

    private Point base(Finger finger) {
        return hand.landmarks(finger).get(0);
    }

    private List<Point> guess(Finger finger) {
        Point base = base(finger);
        Point tip = hand.landmarks(finger).get(3);
        if (!(tip.isFinite() && base.distanceTo(tip) >= MIN_REACH_WIDTHS * expectedWidth(finger))) {
            Point pip = hand.landmarks(finger).get(1);
            Point heading = pip.distanceTo(base) > expectedWidth(finger) ? pip.minus(base) : base.minus(wrist());
            tip = base.plus(heading.unit().times(TYPICAL_REACH_WIDTHS * expectedWidth(finger)));
        }
        return List.of(base, base.toward(tip, PIP_SHARE), base.toward(tip, DIP_SHARE), tip);
    }
}
