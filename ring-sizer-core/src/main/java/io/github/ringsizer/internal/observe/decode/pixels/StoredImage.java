package io.github.ringsizer.internal.observe.decode.pixels;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Area;
import io.github.ringsizer.internal.observe.decode.container.Exif;

/**
 * Pixels as the file stores them, perhaps reduced, with what is needed to see them upright at full size.
 *
 * @param pixels the stored pixels; pixel i covers full-size pixels from {@code i * reduction} on
 * @param reduction how many full-size pixels one stored pixel spans, each way
 * @param fullWidth the width before reduction and orientation
 * @param fullHeight the height before reduction and orientation
 */
public record StoredImage(BgrImage pixels, int reduction, int fullWidth, int fullHeight, Exif exif) {
    /** EXIF orientations from this one up swap the axes. */
    private static final int FIRST_TRANSPOSED = 5;

    public int uprightWidth() {
        return isTransposed() ? fullHeight : fullWidth;
    }

    public int uprightHeight() {
        return isTransposed() ? fullWidth : fullHeight;
    }

    /** Where a point of the upright photo lies among the stored pixels. */
    public Point toStored(Point upright) {
        return mirrored(transposed(upright).plus(new Point(0.5, 0.5)))
                .times(1.0 / reduction)
                .minus(new Point(0.5, 0.5));
    }

    /** Where an area of the stored pixels lies in the upright photo. */
    public Area toUpright(Area stored) {
        Point centre = mirrored(stored.centre().plus(new Point(0.5, 0.5)).times(reduction))
                .minus(new Point(0.5, 0.5));
        return turnedUpright(new Area(transposed(centre), stored.width() * reduction, stored.height() * reduction));
    }

    /** A size with its sides as the upright photo has them. */
    public Area turnedUpright(Area size) {
        return isTransposed() ? size.turned() : size;
    }

    private boolean isTransposed() {
        return exif.orientation() >= FIRST_TRANSPOSED;
    }

    private Point transposed(Point point) {
        return isTransposed() ? new Point(point.y(), point.x()) : point;
    }

    private Point mirrored(Point fromCorner) {
        int turn = exif.orientation();
        return new Point(
                turn == 2 || turn == 3 || turn == 7 || turn == 8 ? fullWidth - fromCorner.x() : fromCorner.x(),
                turn == 3 || turn == 4 || turn == 6 || turn == 7 ? fullHeight - fromCorner.y() : fromCorner.y());
    }
}
