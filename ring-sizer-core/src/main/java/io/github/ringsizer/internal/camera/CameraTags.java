package io.github.ringsizer.internal.camera;

import io.github.ringsizer.photo.Photo;
import java.util.OptionalDouble;

/** What a file says of its camera, with the upright photo's size in pixels. */
public record CameraTags(int width, int height, OptionalDouble focalLength35mm) {
    /** For a file that could not be read. */
    public static final CameraTags NONE = new CameraTags(0, 0, OptionalDouble.empty());

    public static CameraTags of(Photo photo) {
        return new CameraTags(photo.width(), photo.height(), photo.focalLength35mm());
    }

    /** These tags with the caller's focal length in place of the file's. */
    public CameraTags withFocalLength35mm(double millimetres) {
        return new CameraTags(width, height, OptionalDouble.of(millimetres));
    }
}
