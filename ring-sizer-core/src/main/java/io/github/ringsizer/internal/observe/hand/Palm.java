package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import java.util.List;

/** A palm as the detector boxes it, in the photo's pixels. {@code up} runs from the wrist to the middle knuckle. */
record Palm(Point centre, double size, Point up, double score) {
    /** The weighted mean of detections of one palm, with the best of their scores. */
    static Palm merge(List<Palm> palms) {
        double total = palms.stream().mapToDouble(Palm::score).sum();
        Point centre = new Point(0, 0);
        Point up = centre;
        double size = 0;
        double best = 0;
        for (Palm palm : palms) {
            double weight = palm.score / total;
            centre = centre.plus(palm.centre.times(weight));
            up = up.plus(palm.up.times(weight));
            size += palm.size * weight;
            best = Math.max(best, palm.score);
        }
        return new Palm(centre, size, up, best);
    }

    /** The boxes' intersection over their union. */
    double overlap(Palm other) {
        double reach = (size + other.size) / 2;
        double smaller = Math.min(size, other.size);
        double shared = Stats.clamp(reach - Math.abs(centre.x() - other.centre.x()), 0, smaller)
                * Stats.clamp(reach - Math.abs(centre.y() - other.centre.y()), 0, smaller);
        return shared / (size * size + other.size * other.size - shared);
    }
}
