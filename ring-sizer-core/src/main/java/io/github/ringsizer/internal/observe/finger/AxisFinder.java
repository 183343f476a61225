package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.AxisMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Section;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A finger's axis, pointing to the tip. */
public final class AxisFinder {
    /** A mask less than this many times as long as it is wide has no principal axis to trust. */
    private static final double MIN_ELONGATION = 1.5;

    /** About as close together as the sections are. */
    private static final int POINTS_ACROSS = 12;

    private AxisFinder() {}

    /**
     * Finds the axis.
     *
     * @throws Refusal if it has to come from the mask, and there is none or it is not elongated
     */
    public static Line find(Photo photo, AxisMethod method, Skeleton skeleton, Finger finger, @Nullable Trace trace) {
        boolean sound = skeleton.hasSoundLandmarks(finger);
        List<Point> joints = skeleton.joints(finger);
        Point heading = joints.get(3).minus(joints.get(0));
        return switch (sound ? method : AxisMethod.PCA) {
            case ENDPOINTS -> Line.through(joints.get(0), joints.get(3));
            case LINEAR_FIT -> Line.fit(joints).facing(heading);
            case MEDIAN_DIRECTION -> new Line(Line.centroid(joints), medianDirection(joints, heading.unit()));
            case PCA -> {
                Line axis = principalAxis(trace == null ? List.of() : interior(trace.sectionsIn(photo)));
                // The base knuckle is always known, so the landmarks tell the palm end even when unsound.
                yield axis.facing(axis.point().minus(joints.get(0)));
            }
        };
    }

    private static Point medianDirection(List<Point> joints, Point heading) {
        List<Point> directions = IntStream.range(0, 3)
                .mapToObj(i -> joints.get(i + 1).minus(joints.get(i)).unit())
                .sorted(Comparator.comparingDouble(heading::cross))
                .toList();
        return directions.get(1);
    }

    /** Evenly spread points inside an outline. */
    private static List<Point> interior(List<Section> sections) {
        return sections.stream()
                .flatMap(section -> IntStream.range(0, POINTS_ACROSS)
                        .mapToObj(i -> section.left().toward(section.right(), (i + 0.5) / POINTS_ACROSS)))
                .toList();
    }

    private static Line principalAxis(List<Point> interior) {
        Line axis = Line.fit(interior);
        double length =
                Stats.deviation(interior.stream().mapToDouble(axis::along).toArray());
        double width =
                Stats.deviation(interior.stream().mapToDouble(axis::across).toArray());
        if (!(length >= MIN_ELONGATION * width)) {
            throw new Refusal(FailReason.AXIS_ESTIMATION_FAILED);
        }
        return axis;
    }
}
