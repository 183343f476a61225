package io.github.ringsizer.internal.camera;

import java.util.Optional;

/**
 * What a file shows of its camera, in the upright photo's pixels.
 *
 * @param picture the photo without any bars around it
 * @param firstSize the size that EXIF states, which a gallery may leave as it was before a crop; its centre is unknown
 * @param firstFrame the frame that EXIF's thumbnail shows
 */
public record CameraTags(Area picture, LensTags lens, Optional<Area> firstSize, Optional<Area> firstFrame) {
    /** For a file that could not be read. */
    public static final CameraTags NONE =
            new CameraTags(Area.whole(0, 0), LensTags.NONE, Optional.empty(), Optional.empty());

    public static CameraTags of(Tagged photo) {
        return photo.tags;
    }
}
