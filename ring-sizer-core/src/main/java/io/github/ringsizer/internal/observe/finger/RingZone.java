package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.Side;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a ring sits: from 15% to 25% of the way from the web to the tip.
 *
 * @param band the zone
 * @param web how far along the axis the web lies
 * @param tip how far along the axis the tip lies
 * @param placementPx the standard deviation of the zone's place along the finger
 */
public record RingZone(Band band, double web, double tip, double placementPx) {
    private static final double FROM_SHARE = 0.15;
    private static final double TO_SHARE = 0.25;

    /** About where the zone lies between the base knuckle's landmark and the middle knuckle's. */
    private static final double FREE_SHARE = 0.72;

    /** The landmarks alone place a web to this many widths, 3 mm. */
    private static final double ESTIMATED_WEB_ERROR_WIDTHS = 0.16;

    /** Room for the edge search, in widths, that must be in frame beside the finger. */
    private static final double FRAME_MARGIN_WIDTHS = 0.08;

    /** The finger ends about this many widths beyond its tip landmark. */
    private static final double TIP_OVERHANG_WIDTHS = 0.3;

    /** From the web to the tip. */
    private static final double USUAL_LENGTH_WIDTHS = 3.8;

    /** The zone lies within this many standard deviations of its true place 19 times in 20. */
    private static final double PLACEMENT_SIGMAS = 2;

    /**
     * Places the zone.
     *
     * @throws Refusal if it does not fit on the first segment, or is not all in the photo
     */
    public static RingZone locate(Photo photo, Line axis, Skeleton skeleton, Finger finger, @Nullable Trace trace) {
        List<Point> joints = skeleton.joints(finger);
        double expectedWidth = skeleton.expectedWidth(finger);
        double web = axis.along(trace == null ? joints.get(0).toward(joints.get(1), Skeleton.WEB_SHARE) : trace.web());
        double tip = Optional.ofNullable(trace)
                .filter(traced -> !skeleton.isCurled(finger))
                .flatMap(traced -> traced.tipIn(photo))
                .map(axis::along)
                .orElse(axis.along(joints.get(3)) + TIP_OVERHANG_WIDTHS * expectedWidth);
        // A shortened finger wears its ring where it would if it were whole.
        double length = skeleton.isCurled(finger) ? USUAL_LENGTH_WIDTHS * expectedWidth : tip - web;
        double to = Math.min(web + TO_SHARE * length, axis.along(joints.get(1)));
        double from = to - (TO_SHARE - FROM_SHARE) * length;
        if (!(web < from && from < to) || (trace != null && !(trace.widthAt(axis.at((from + to) / 2)) > 0))) {
            throw new Refusal(FailReason.ZONE_LOCALIZATION_FAILED);
        }
        Point centre = axis.at((from + to) / 2);
        Band band = new Band(axis, from, to, trace == null ? expectedWidth : trace.widthAt(centre));
        if (!isInFrame(band, photo, trace)) {
            throw new Refusal(FailReason.ZONE_OUT_OF_FRAME);
        }
        return new RingZone(
                band, web, tip, trace == null ? ESTIMATED_WEB_ERROR_WIDTHS * expectedWidth : trace.webErrorPx());
    }

    /** How much the outline's width changes for each pixel along the finger, over the places where the zone may lie. */
    public double taperAround(Trace trace) {
        double centre = band.axis().along(band.centre());
        double reach = PLACEMENT_SIGMAS * placementPx;
        double towardPalm = trace.widthAt(band.axis().at(Math.max(web, centre - reach))) - band.width();
        double towardTip = trace.widthAt(band.axis().at(centre + reach)) - band.width();
        return Math.hypot(towardPalm, towardTip) / Math.sqrt(2) / reach;
    }

    /**
     * Checks, before any tracing, that the landmarks put the zone in the photo.
     *
     * @throws Refusal if they do not
     */
    public static void requireInView(Photo photo, Skeleton skeleton, Finger finger) {
        List<Point> joints = skeleton.joints(finger);
        if (!photo.contains(joints.get(0).toward(joints.get(1), FREE_SHARE)) || !photo.contains(joints.get(1))) {
            throw new Refusal(FailReason.ZONE_OUT_OF_FRAME);
        }
    }

    static boolean isInFrame(Band band, Photo photo, @Nullable Trace trace) {
        Line axis = band.axis();
        double middle =
                trace == null ? 0 : axis.across(trace.sectionAt(band.centre()).middle());
        return Arrays.stream(Side.values())
                .mapToDouble(side -> middle + side.sign() * (0.5 + FRAME_MARGIN_WIDTHS) * band.width())
                .allMatch(across ->
                        photo.contains(axis.at(band.from(), across)) && photo.contains(axis.at(band.to(), across)));
    }
}
