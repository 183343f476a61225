package io.github.ringsizer.internal.observation;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;

/**
 * A stretch of a finger, such as the ring zone.
 *
 * @param axis the finger's axis, pointing to the tip
 * @param from how far along the axis the stretch begins
 * @param to how far along the axis it ends
 * @param width roughly how wide the finger is there, in pixels
 */
public record Band(Line axis, double from, double to, double width) {

    public Point start() {
        return axis.at(from);
    }

    public Point end() {
        return axis.at(to);
    }

    public Point centre() {
        return axis.at((from + to) / 2);
    }
}
