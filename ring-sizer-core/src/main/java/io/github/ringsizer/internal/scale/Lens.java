package io.github.ringsizer.internal.scale;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.photo.Photo;
import java.util.OptionalDouble;

/**
 * What is known of the camera before the card is seen.
 *
 * @param centre the principal point
 * @param focalPx the focal length in pixels
 * @param focalError the standard deviation of its logarithm
 */
public record Lens(Point centre, double focalPx, double focalError) {
    /** The long side of a 4:3 frame with the diagonal of 35 mm film. It holds for a 16:9 crop of that frame too. */
    private static final double FRAME_LONG_SIDE_MM = 34.6;

    /** The main camera of most phones. */
    private static final double USUAL_FOCAL_35MM = 26;

    /** A stated length is rounded to a millimetre, and focusing close lengthens it by a few per cent. */
    private static final double STATED_ERROR = 0.03;

    /** Wide enough for the interval to cover a 2x zoom or a cropped photo. */
    private static final double ASSUMED_ERROR = 0.33;

    public static Lens of(Photo photo, OptionalDouble focalLength35mm) {
        return new Lens(
                new Point((photo.width() - 1) / 2.0, (photo.height() - 1) / 2.0),
                focalLength35mm.orElse(USUAL_FOCAL_35MM) * Math.max(photo.width(), photo.height()) / FRAME_LONG_SIDE_MM,
                focalLength35mm.isPresent() ? STATED_ERROR : ASSUMED_ERROR);
    }
}
