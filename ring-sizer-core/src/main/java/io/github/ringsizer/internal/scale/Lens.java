package io.github.ringsizer.internal.scale;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.photo.Photo;
import java.util.OptionalDouble;

/**
 * What is known of the camera before the card is seen. Errors are standard deviations of the focal length's logarithm.
 *
 * @param centre the principal point
 * @param focalPx the focal length in pixels
 * @param likelyError how far it is usually off, which steers the fit
 * @param possibleError how far it may be off, which sets the interval
 */
public record Lens(Point centre, double focalPx, double likelyError, double possibleError) {
    /** The long side of a 4:3 frame with the diagonal of 35 mm film. It holds for a 16:9 crop of that frame too. */
    private static final double FRAME_LONG_SIDE_MM = 34.6;

    /** The main camera of most phones. */
    private static final double USUAL_FOCAL_35MM = 26;

    /** A stated length is rounded to a millimetre, and focusing close lengthens it by a few per cent. */
    private static final double STATED_ERROR = 0.03;

    /** Main cameras run from 23 to 28 mm. */
    private static final double MAIN_CAMERA_ERROR = 0.08;

    /** Some photos are zoomed or cropped too; the interval then reaches about 42 mm. */
    private static final double ANY_CAMERA_ERROR = 0.25;

    public static Lens of(Photo photo, OptionalDouble focalLength35mm) {
        return new Lens(
                new Point((photo.width() - 1) / 2.0, (photo.height() - 1) / 2.0),
                focalLength35mm.orElse(USUAL_FOCAL_35MM) * longSideOfFrame(photo) / FRAME_LONG_SIDE_MM,
                focalLength35mm.isPresent() ? STATED_ERROR : MAIN_CAMERA_ERROR,
                focalLength35mm.isPresent() ? STATED_ERROR : ANY_CAMERA_ERROR);
    }

    /** This lens, free to be any that is possible. */
    Lens loosened() {
        return new Lens(centre, focalPx, possibleError, possibleError);
    }

    /** A photo squarer than 4:3 is cut from the frame's length, so its short side is the frame's. */
    private static double longSideOfFrame(Photo photo) {
        return Math.max(Math.max(photo.width(), photo.height()), Math.min(photo.width(), photo.height()) * 4 / 3.0);
    }
}
