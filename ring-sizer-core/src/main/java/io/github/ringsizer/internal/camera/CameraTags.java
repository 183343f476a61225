package io.github.ringsizer.internal.camera;

import java.util.Optional;

/**
 * A file's evidence about its camera, in the upright photo's pixels.
 *
 * @param picture the photo without any bars around it
 * @param firstSize the size in EXIF, which may be the original size of a cropped photo; its centre is unknown
 * @param firstFrame the uncropped frame, located by EXIF's thumbnail
 */
public record CameraTags(Area picture, LensTags lens, Optional<Area> firstSize, Optional<Area> firstFrame) {
    /** For a file that could not be read. */
    public static final CameraTags NONE =
            new CameraTags(Area.whole(0, 0), LensTags.NONE, Optional.empty(), Optional.empty());

    public static CameraTags of(Tagged photo) {
        return photo.tags;
    }
}
