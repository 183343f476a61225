package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import java.util.Arrays;

/**
 * A pinhole camera over the card. The card's frame has its origin at the centre of its face, x along the long side and
 * z into the table, in millimetres.
 */
public final class Camera {

    public static final int PARAMETERS = 11;
    public static final int LOG_FOCAL = 6;

    private final Point centre;
    private final double focalPx;
    private final double stretch;
    private final Point tilt;
    private final Point warp;
    private final double[] rotation;
    private final double[] position = new double[3];

    /**
     * Takes the rotations about x, y and z; the card's x, y and log depth in the camera's frame; the log focal length;
     * the principal point; and the shear and the log stretch along x of a frame that was read out while the phone moved.
     *
     * @param stretch the factor by which the picture was stretched along x
     */
    public Camera(double[] parameters, double stretch) {
        warp = new Point(parameters[9], parameters[10]);
        this.stretch = stretch * Math.exp(warp.y());
        centre = new Point(parameters[7], parameters[8]);
        focalPx = Math.exp(parameters[LOG_FOCAL]);
        double distance = Math.exp(parameters[5]);
        tilt = new Point(parameters[0], parameters[1]);
        double sx = Math.sin(parameters[0]);
        double cx = Math.cos(parameters[0]);
        double sy = Math.sin(parameters[1]);
        double cy = Math.cos(parameters[1]);
        double sz = Math.sin(parameters[2]);
        double cz = Math.cos(parameters[2]);
        rotation = new double[] {
            cy * cz,
            -cy * sz,
            sy,
            cx * sz + sx * sy * cz,
            cx * cz - sx * sy * sz,
            -sx * cy,
            sx * sz - cx * sy * cz,
            sx * cz + cx * sy * sz,
            cx * cy
        };
        Arrays.setAll(position, axis -> -turnedBack(axis, parameters[3], parameters[4], distance));
    }

    /** Where a point of the card's plane appears. */
    public Point project(Point onPlane) {
        double[] seen = new double[3];
        Arrays.setAll(
                seen,
                row -> rotation[3 * row] * (onPlane.x() - position[0])
                        + rotation[3 * row + 1] * (onPlane.y() - position[1])
                        - rotation[3 * row + 2] * position[2]);
        return centre.plus(new Point(stretch * seen[0] + warp.x() * seen[1], seen[1]).times(focalPx / seen[2]));
    }

    /** Where a pixel's ray meets the card's plane; NaN beyond the horizon. */
    public Point onPlane(Point pixel) {
        Point offset = new Point(
                (pixel.x() - centre.x() - warp.x() * (pixel.y() - centre.y())) / stretch, pixel.y() - centre.y());
        double down = turnedBack(2, offset.x(), offset.y(), focalPx);
        Point sideways = new Point(
                turnedBack(0, offset.x(), offset.y(), focalPx), turnedBack(1, offset.x(), offset.y(), focalPx));
        return foot().plus(sideways.times(down > 0 ? height() / down : Double.NaN));
    }

    /** The point of the plane straight below the camera. */
    public Point foot() {
        return new Point(position[0], position[1]);
    }

    public double height() {
        return -position[2];
    }

    public double tiltCosine() {
        return rotation[8];
    }

    /** The x and y at which a pixel's ray is this high above the card's plane. */
    public Point atHeight(Point pixel, double millimetres) {
        return onPlane(pixel).toward(foot(), millimetres / height());
    }

    /** The rotations about x and y, in radians. */
    Point tilt() {
        return tilt;
    }

    /** The shear and the log stretch. */
    Point warp() {
        return warp;
    }

    public Point centre() {
        return centre;
    }

    public double focalPx() {
        return focalPx;
    }

    private double turnedBack(int axis, double x, double y, double z) {
        return rotation[axis] * x + rotation[3 + axis] * y + rotation[6 + axis] * z;
    }
}
