package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.edge.Mask;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.width.gradient.Mixing;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Traces a finger twice: from its landmarks, then from the centre line, width and colours that the first try found. */
public final class Tracer {
    /** From here on, between the base knuckle and the middle one, whatever is beside the finger is not palm. */
    public static final double FREE_SHARE = 0.72;

    /** Rays begin this far between those knuckles, short of any web. */
    private static final double START_SHARE = 0.15;

    /** The tip landmark lies on the nail, about this many widths beyond the centre of the rounded end. */
    private static final double TIP_BEYOND_HUB_WIDTHS = 0.15;

    /** The centre line is smoothed over half a width each way, so that it does not follow a wrong turn of one side. */
    private static final int CENTRE_SMOOTHING_RAYS = Rays.RAYS_PER_WIDTH / 2;

    /** The first try may correct the expected width by this factor at most; it only sets the second one's scale. */
    private static final double MOST_RESCALING = 1.25;

    /** With a side that scores under this, the landmarks may lie on the finger's edge, and tries beside them follow. */
    private static final double CONVINCING_SCORE = 0.3;

    private static final double RETRY_SHIFT_WIDTHS = 0.3;

    /** A shifted try must score this much more to be believed over the landmarks. */
    private static final double RETRY_MARGIN = 0.1;

    private final Photo photo;
    private final Skeleton skeleton;
    private final Finger finger;
    private final Optional<Mask> supplied;
    private final List<Point> joints;
    private final Line frame;
    private final double width;
    private final double knuckle;

    private Tracer(Photo photo, Skeleton skeleton, Finger finger, Optional<Mask> supplied) {
        this.supplied = supplied;
        this.photo = photo;
        this.skeleton = skeleton;
        this.finger = finger;
        joints = skeleton.joints(finger);
        frame = Line.through(joints.get(0), joints.get(1).toward(joints.get(2), 0.5));
        width = skeleton.expectedWidth(finger);
        knuckle = frame.along(joints.get(1));
    }

    static Trace trace(Photo photo, Skeleton skeleton, Finger finger, Optional<Mask> supplied) {
        Tracer tracer = new Tracer(photo, skeleton, finger, supplied);
        return tracer.centred(tracer.fromLandmarks());
    }

    private Trace fromLandmarks() {
        Trace best = alongBones(0);
        double toBeat = merit(best) + RETRY_MARGIN;
        if (merit(best) < CONVINCING_SCORE) {
            for (Side side : Side.values()) {
                Trace shifted = alongBones(side.sign() * RETRY_SHIFT_WIDTHS * width);
                if (merit(shifted) > toBeat) {
                    best = shifted;
                    toBeat = merit(shifted);
                }
            }
        }
        return best;
    }

    private Trace alongBones(double shift) {
        Unrolled view = unroll(width, along -> boneOffset(along) + shift);
        return supplied.map(mask -> Trace.supplied(view, mask))
                .orElseGet(() -> Trace.rough(view, SkinModel.nearBones(view, skeleton, finger, FREE_SHARE * knuckle)));
    }

    private Trace centred(Trace first) {
        Rays rays = first.rays();
        int free = rays.nearestStation(FREE_SHARE * knuckle);
        double[] course = Course.of(first, free);
        double[] left = first.offsets(Side.LEFT, course);
        double[] right = first.offsets(Side.RIGHT, course);
        double[] middles = new double[left.length];
        Arrays.setAll(middles, i -> (left[Math.max(i, free)] + right[Math.max(i, free)]) / 2);
        double[] centres = Stats.smooth(middles, CENTRE_SMOOTHING_RAYS);
        double found = Stats.median(IntStream.rangeClosed(free, rays.nearestStation(knuckle))
                .mapToDouble(i -> right[i] - left[i])
                .toArray());
        Unrolled view = unroll(
                Stats.clamp(found, width / MOST_RESCALING, width * MOST_RESCALING),
                along -> Stats.interpolate(centres, rays.stationAt(along)));
        if (supplied.isPresent()) {
            return Trace.supplied(view, supplied.get());
        }
        SkinModel skin = SkinModel.aroundPath(first, skeleton, finger, FREE_SHARE * knuckle, course);
        return Trace.polished(photo, view, skin, new Mixing(found / photo.finestStep()));
    }

    private Unrolled unroll(double scale, DoubleUnaryOperator centre) {
        double hub = frame.along(joints.get(3)) - TIP_BEYOND_HUB_WIDTHS * width;
        return new Unrolled(photo, new Rays(frame, scale, START_SHARE * knuckle, hub, centre));
    }

    /** The weaker side's mean score. The gap between two fingers has fine sides too, but not the palm's colour. */
    private double merit(Trace trace) {
        Rays rays = trace.rays();
        int free = rays.nearestStation(FREE_SHARE * knuckle);
        double weaker = Arrays.stream(Side.values())
                .mapToDouble(side -> IntStream.range(free, rays.stations())
                        .map(station -> rays.ray(side, station))
                        .filter(trace::isInFrame)
                        .mapToDouble(ray -> trace.scoreOutside(ray, 0))
                        .average()
                        .orElse(0))
                .min()
                .orElseThrow();
        return weaker
                - Unrolled.distance(
                        trace.view().colourAlongCentre(0, free / 2),
                        trace.view().colourAlongCentre(free, rays.stations() - 1));
    }

    private double boneOffset(double along) {
        int bone = 0;
        while (bone < 2 && along > frame.along(joints.get(bone + 1))) {
            bone++;
        }
        double share = Stats.ramp(along, frame.along(joints.get(bone)), frame.along(joints.get(bone + 1)));
        return frame.across(joints.get(bone).toward(joints.get(bone + 1), share));
    }
}
