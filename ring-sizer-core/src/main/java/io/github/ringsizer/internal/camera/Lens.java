package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;

/**
 * What is known of the camera before the card is seen. Errors are standard deviations of the focal length's logarithm.
 *
 * @param centre the principal point
 * @param frameLongSidePx the long side of the 4:3 frame to which a 35 mm equivalent refers
 * @param isStated whether the file or the caller gave the focal length
 * @param likelyError how far it is usually off, which steers the fit
 * @param possibleError how far it may be off, which sets the interval
 */
public record Lens(
        Point centre,
        double frameLongSidePx,
        double focalLength35mm,
        boolean isStated,
        double likelyError,
        double possibleError) {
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

    public static Lens of(CameraTags tags) {
        boolean stated = tags.focalLength35mm().isPresent();
        // A photo squarer than 4:3 is cut from the frame's length, so its short side is the frame's.
        double longSide =
                Math.max(Math.max(tags.width(), tags.height()), Math.min(tags.width(), tags.height()) * 4 / 3.0);
        return new Lens(
                new Point((tags.width() - 1) / 2.0, (tags.height() - 1) / 2.0),
                longSide,
                tags.focalLength35mm().orElse(USUAL_FOCAL_35MM),
                stated,
                stated ? STATED_ERROR : MAIN_CAMERA_ERROR,
                stated ? STATED_ERROR : ANY_CAMERA_ERROR);
    }

    double focalPx() {
        return inPixels(focalLength35mm);
    }

    double inPixels(double equivalentMm) {
        return equivalentMm * frameLongSidePx / FRAME_LONG_SIDE_MM;
    }

    /** This lens, free to be any that is possible. */
    Lens loosened() {
        return new Lens(centre, frameLongSidePx, focalLength35mm, isStated, possibleError, possibleError);
    }
}
