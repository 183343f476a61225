package io.github.ringsizer.internal.observation;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import java.util.List;

/**
 * A loose ring, given by its waist: the circle around its hole halfway up the band, where the hole is narrowest.
 *
 * @param waist places all around it, in order
 * @param chance how sure the network is that this is a ring
 */
public record RingSighting(List<Place> waist, double chance) {
    /**
     * One place of the waist. Errors are standard deviations.
     *
     * @param errorMm the error of its distance from the ring's centre
     * @param heightMm how far above the surface it lies, going by the band's walls, its stone and its shadow
     */
    public record Place(Point pixel, double errorMm, double heightMm, double heightErrorMm) {}

    public List<Point> pixels() {
        return waist.stream().map(Place::pixel).toList();
    }

    /** The mean error of a place on the waist. */
    public double errorMm() {
        return waist.stream().mapToDouble(Place::errorMm).average().orElseThrow();
    }

    public Point centre() {
        return Line.centroid(pixels());
    }
}
