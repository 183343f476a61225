package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;

/** A finger's side, as seen with the finger pointing up. */
public enum Side {
    LEFT,
    RIGHT;

    public static Side of(Line axis, Point point) {
        return axis.across(point) < 0 ? LEFT : RIGHT;
    }

    /** The sign of offsets across the axis on this side. */
    public int sign() {
        return this == LEFT ? -1 : 1;
    }
}
