package io.github.ringsizer.internal.solve.hand;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Camera;
import io.github.ringsizer.internal.math.Line;

/**
 * A ray from the camera that touches one side of a finger, seen along the finger. Lengths are in millimetres: sideways
 * from the finger's axis, positive to the right, and up from the card's face.
 *
 * @param onPlane where the ray meets the card's plane
 */
public record GrazingRay(double cameraAside, double cameraHeight, double onPlane) {
    /** The ray through a pixel, for a finger that runs along {@code axis} in the card's plane. */
    public static GrazingRay of(Camera camera, Line axis, Point pixel) {
        return new GrazingRay(axis.across(camera.foot()), camera.height(), axis.across(camera.onPlane(pixel)));
    }

    /** Its angle from straight down, in radians. */
    public double lean() {
        return Math.atan2(onPlane - cameraAside, cameraHeight);
    }

    /** Its sideways position at a height. */
    public double asideAt(double height) {
        return onPlane + (cameraAside - onPlane) * height / cameraHeight;
    }

    /** Its horizontal distance from the centre of a section to which it is tangent, in section widths. */
    public double clearance(FingerSection section) {
        double lean = lean();
        return section.breadth(lean) / Math.cos(lean) / 2;
    }
}
