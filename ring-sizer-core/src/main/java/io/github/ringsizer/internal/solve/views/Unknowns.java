package io.github.ringsizer.internal.solve.views;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Allocates indices in the fit's parameter vector. */
final class Unknowns {
    private final DoubleStream.Builder starts = DoubleStream.builder();
    private int count;

    /** Adds unknowns with these initial values, and returns the index of the first. */
    int add(double... guesses) {
        Arrays.stream(guesses).forEach(starts);
        count += guesses.length;
        return count - guesses.length;
    }

    /** The initial parameter vector. Call it once, after the last {@link #add}. */
    double[] start() {
        return starts.build().toArray();
    }
}
