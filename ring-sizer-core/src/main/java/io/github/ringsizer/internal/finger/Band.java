package io.github.ringsizer.internal.finger;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a finger, such as the ring zone.
 *
 * @param axis the finger's axis, pointing to the tip
 * @param from how far along the axis the stretch begins
 * @param to how far along the axis it ends
 * @param width roughly how wide the finger is there, in pixels
 */
public record Band(Line axis, double from, double to, double width) {
    /** Room for the edge search, in widths, that must be in frame beside the finger. */
    private static final double FRAME_MARGIN_WIDTHS = 0.08;

    public Point start() {
        return axis.at(from);
    }

    public Point end() {
        return axis.at(to);
    }

    public Point centre() {
        return axis.at((from + to) / 2);
    }

    public boolean overlaps(Band other) {
        return axis.along(other.start()) <= to && axis.along(other.end()) >= from;
    }

    boolean isInFrame(Photo photo, @Nullable FingerMask mask) {
        double middle = mask == null ? 0 : axis.across(mask.middleAt(centre()));
        return Arrays.stream(Side.values())
                .mapToDouble(side -> middle + side.sign() * (0.5 + FRAME_MARGIN_WIDTHS) * width)
                .allMatch(across -> photo.contains(axis.at(from, across)) && photo.contains(axis.at(to, across)));
    }
}
