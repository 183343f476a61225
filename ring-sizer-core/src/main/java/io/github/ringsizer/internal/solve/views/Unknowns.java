package io.github.ringsizer.internal.solve.views;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Hands out places in the list of numbers that a fit seeks. */
final class Unknowns {
    private final DoubleStream.Builder starts = DoubleStream.builder();
    private int count;

    /** Returns the place of the first of these. */
    int add(double... guesses) {
        Arrays.stream(guesses).forEach(starts);
        count += guesses.length;
        return count - guesses.length;
    }

    /** Every first guess, once all are added. */
    double[] start() {
        return starts.build().toArray();
    }
}
