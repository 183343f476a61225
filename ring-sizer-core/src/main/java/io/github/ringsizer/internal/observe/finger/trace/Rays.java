package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Window;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Rays cast outward from a finger's centre line: up the left side, in a fan around the tip, and down the right side.
 * Laid side by side they unroll the finger, so that its whole outline is one nearly straight path across them.
 */
public final class Rays {
    /** A third of a millimetre a sample: fine enough to tell skin from a shadow's edge just beside it. */
    static final int SAMPLES_PER_WIDTH = 56;

    public static final int LENGTH = 60;
    public static final int RAYS_PER_WIDTH = 28;
    private static final int FAN_RAYS = 30;

    private final Line frame;
    private final double width;
    private final double start;
    private final double[] centres;

    /**
     * Casts rays from a centre line.
     *
     * @param frame the finger's direction, from the base knuckle on
     * @param width the finger's width as far as known, in pixels
     * @param start how far along the frame the rays begin
     * @param end how far along the frame the fan's hub lies
     * @param centre the centre line's offset across the frame, by distance along it
     */
    Rays(Line frame, double width, double start, double end, DoubleUnaryOperator centre) {
        this.frame = frame;
        this.width = width;
        this.start = start;
        centres = new double[Math.max(2, (int) Math.round((end - start) / spacing()))];
        Arrays.setAll(centres, station -> centre.applyAsDouble(along(station)));
    }

    public Line frame() {
        return frame;
    }

    public double width() {
        return width;
    }

    /** How many places along the finger have a ray to each side. */
    public int stations() {
        return centres.length;
    }

    public int count() {
        return 2 * stations() + FAN_RAYS;
    }

    public int ray(Side side, int station) {
        return side == Side.LEFT ? station : count() - 1 - station;
    }

    boolean isInFan(int ray) {
        return ray >= stations() && ray < stations() + FAN_RAYS;
    }

    int station(int ray) {
        return Math.min(Math.min(ray, count() - 1 - ray), stations() - 1);
    }

    public double along(double station) {
        return start + station * spacing();
    }

    /** The fractional station at a distance along the frame. */
    public double stationAt(double along) {
        return (along - start) / spacing();
    }

    public int nearestStation(double along) {
        return (int) Stats.clamp((double) Math.round(stationAt(along)), 0, stations() - 1);
    }

    /** The distance between samples, in pixels. */
    public double step() {
        return width / SAMPLES_PER_WIDTH;
    }

    Window window(int ray) {
        int station = station(ray);
        Point right = frame.direction().turnedClockwise();
        double angle = Math.PI * Stats.clamp((ray - stations() + 1) / (FAN_RAYS + 1.0), 0, 1);
        Point outward = frame.direction()
                .times(Math.sin(angle))
                .minus(right.times(Math.cos(angle)))
                .times(step());
        Point origin = frame.at(along(station), centres[station]);
        return new Window(origin, outward, outward.turnedClockwise(), LENGTH, 1);
    }

    private double spacing() {
        return width / RAYS_PER_WIDTH;
    }
}
