package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import java.util.List;

/** An ISO/IEC 7810 ID-1 card, in millimetres. */
public final class CardShape {
    public static final double LENGTH_MM = 85.60;
    public static final double WIDTH_MM = 53.98;
    public static final double THICKNESS_MM = 0.76;
    public static final double CORNER_RADIUS_MM = 3.18;

    /** Where its sides meet, about its centre: clockwise from above, a long side first. */
    public static final List<Point> CORNERS_MM = List.of(
            new Point(-LENGTH_MM / 2, -WIDTH_MM / 2), new Point(LENGTH_MM / 2, -WIDTH_MM / 2),
            new Point(LENGTH_MM / 2, WIDTH_MM / 2), new Point(-LENGTH_MM / 2, WIDTH_MM / 2));

    private CardShape() {}
}
