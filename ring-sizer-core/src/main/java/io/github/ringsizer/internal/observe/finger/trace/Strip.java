package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.photo.Window;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The grid on which a finger is traced. Its rows cross the finger, from the base knuckle to beyond the tip. The sizes are
 * those that the edge network was trained on.
 *
 * @param frame the line of the finger's bones, which starts at the first row
 * @param rowStep the distance between rows, in pixels
 */
public record Strip(Line frame, double rowStep, double columnStep) {
    public static final int ROWS = 64;
    public static final int COLUMNS = 128;

    /** A third of a millimetre a column. */
    public static final int COLUMNS_PER_WIDTH = 56;

    /** The network reads this many rows of pixels for each row that it scores. */
    static final int ROW_STRIDE = 2;

    /** The strip ends this many widths beyond the tip landmark, which lies on the nail, and is at least the next long. */
    private static final double OVERHANG_WIDTHS = 0.75;

    private static final double MIN_LENGTH_WIDTHS = 4.2;

    static Strip along(Skeleton hand, Finger finger) {
        List<Point> joints = hand.joints(finger);
        double width = hand.expectedWidth(finger);
        Line bones = Line.fit(joints).facing(joints.get(3).minus(joints.get(0)));
        Line frame = new Line(bones.at(bones.along(joints.get(0))), bones.direction());
        double length = Math.max(frame.along(joints.get(3)) + OVERHANG_WIDTHS * width, MIN_LENGTH_WIDTHS * width);
        return new Strip(frame, length / ROWS, width / COLUMNS_PER_WIDTH);
    }

    public Point point(double row, double column) {
        return frame.at(row * rowStep, (column - (COLUMNS - 1) / 2.0) * columnStep);
    }

    /** The fractional row that is level with a point. */
    public double rowAt(Point point) {
        return frame.along(point) / rowStep;
    }

    /** The finger's width as the hand's size suggests it, in pixels. */
    double expectedWidth() {
        return columnStep * COLUMNS_PER_WIDTH;
    }

    /** The rows that cross a stretch of the finger. */
    IntStream rows(Band band) {
        int first = (int) Stats.clamp(Math.rint(rowAt(band.start())), 0, ROWS - 1);
        return IntStream.rangeClosed(first, (int) Stats.clamp(Math.rint(rowAt(band.end())), first, ROWS - 1));
    }

    Window window() {
        return new Window(
                point(0, 0),
                point(0, 1).minus(point(0, 0)),
                frame.direction().times(rowStep / ROW_STRIDE),
                COLUMNS,
                ROW_STRIDE * ROWS);
    }
}
