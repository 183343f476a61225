package io.github.ringsizer.internal.observe.decode.pixels;

import java.util.OptionalDouble;

/**
 * Pixels as the file stores them, perhaps reduced, with what is needed to see them upright at full size.
 *
 * @param pixels the stored pixels; pixel i covers full-size pixels from {@code i * reduction} on
 * @param reduction how many full-size pixels one stored pixel spans, each way
 * @param fullWidth the width before reduction and orientation
 * @param fullHeight the height before reduction and orientation
 * @param orientation the EXIF orientation, 1 to 8
 * @param focalLength35mm the 35 mm equivalent focal length, if the file tells it
 */
public record StoredImage(
        BgrImage pixels,
        int reduction,
        int fullWidth,
        int fullHeight,
        int orientation,
        OptionalDouble focalLength35mm) {}
