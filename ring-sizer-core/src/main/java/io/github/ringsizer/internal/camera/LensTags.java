package io.github.ringsizer.internal.camera;

import java.util.OptionalDouble;

/**
 * What EXIF says of the lens. Any of it may be missing or false.
 *
 * @param focalLengthMm the physical focal length, which is a few millimetres on a phone
 * @param digitalZoom 1 for none
 * @param make the camera's maker, in lower case; empty if unknown
 */
public record LensTags(OptionalDouble focalLength35mm, OptionalDouble focalLengthMm, double digitalZoom, String make) {
    public static final LensTags NONE = new LensTags(OptionalDouble.empty(), OptionalDouble.empty(), 1, "");
}
