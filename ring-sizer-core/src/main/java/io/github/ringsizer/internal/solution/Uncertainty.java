package io.github.ringsizer.internal.solution;

import io.github.ringsizer.internal.math.Normal;

/**
 * A width's error as two standard deviations, in millimetres.
 *
 * @param perShot the part that differs from photo to photo, which repeat shots average away
 * @param shared the part that one hand, card and phone repeat in every photo
 */
public record Uncertainty(double perShot, double shared) {

    public Uncertainty plus(Uncertainty other) {
        return new Uncertainty(Math.hypot(perShot, other.perShot), Math.hypot(shared, other.shared));
    }

    public double sigma() {
        return Math.hypot(perShot, shared);
    }

    /** The half-width of the 95% interval. */
    public double halfWidth() {
        return Normal.SIGMAS_IN_95_PERCENT * sigma();
    }

    public Uncertainty times(double factor) {
        return new Uncertainty(factor * perShot, factor * shared);
    }
}
