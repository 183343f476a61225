package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.edge.Mask;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.width.gradient.Mixing;
import io.github.ringsizer.photo.Photo;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One attempt at a finger's outline, with the evidence that it rests on. */
public final class Trace {
    /** Rays on each side over which the path is smoothed, about a millimetre. */
    private static final int SMOOTHING_RADIUS = 2;

    private final Unrolled view;
    private final float[][] skinness;
    private final OutlineScores scores;
    private final BestPath best;
    private final double[] path;

    private final OptionalDouble suppliedStepPx;

    private Trace(
            Unrolled view,
            float[][] skinness,
            float[][] steps,
            UnaryOperator<double[]> finish,
            OptionalDouble suppliedStepPx) {
        this.view = view;
        this.skinness = skinness;
        this.suppliedStepPx = suppliedStepPx;
        scores = new OutlineScores(view.rays(), steps, skinness);
        best = new BestPath(scores.scores());
        double[] peaks = new double[steps.length];
        Arrays.setAll(peaks, ray -> nearestPeak(steps[ray], best.sample(ray)));
        path = finish.apply(Stats.smooth(peaks, SMOOTHING_RADIUS));
    }

    static Trace rough(Unrolled view, SkinModel skin) {
        return new Trace(view, skin.classify(view), StepMap.of(view), path -> path, OptionalDouble.empty());
    }

    static Trace supplied(Unrolled view, Mask mask) {
        MaskRays rays = new MaskRays(view, mask);
        double step = Math.max(
                mask.window().columnStep().length(), mask.window().rowStep().length());
        return new Trace(
                view,
                rays.skinness(),
                rays.steps(),
                path -> Stats.smooth(rays.exactly(path), SMOOTHING_RADIUS),
                OptionalDouble.of(step));
    }

    static Trace polished(Photo photo, Unrolled view, SkinModel skin, Mixing mixing) {
        return new Trace(
                view,
                skin.classify(view),
                StepMap.of(view),
                path -> {
                    double[] onEdge = Stats.smooth(Polish.of(view, path, mixing), SMOOTHING_RADIUS);
                    return ThinShadow.excluded(photo, view.rays(), onEdge);
                },
                OptionalDouble.empty());
    }

    /** The spacing of a plug-in's mask, if the outline is that mask's. */
    public OptionalDouble suppliedStepPx() {
        return suppliedStepPx;
    }

    public Unrolled view() {
        return view;
    }

    public Rays rays() {
        return view.rays();
    }

    /** For each ray, the sample at which it leaves the finger. */
    public double[] path() {
        return path;
    }

    public Point point(int ray) {
        return view.point(ray, path[ray]);
    }

    /** How far the outline lies across the frame, at each station. */
    public double[] offsets(Side side) {
        return offsets(side, path);
    }

    /** The same for another path across these rays. */
    double[] offsets(Side side, double[] samples) {
        return IntStream.range(0, rays().stations())
                .map(station -> rays().ray(side, station))
                .mapToDouble(ray -> rays().frame().across(view.point(ray, samples[ray])))
                .toArray();
    }

    /** From -1 for background to 1 for skin, this many samples outside the path. */
    public double skinnessOutside(int ray, int samples) {
        return skinness[ray][outside(ray, samples)];
    }

    /** How distinct the edge under the path is, from 0 to 1. */
    public double edge(int ray) {
        return edgeOutside(ray, 0);
    }

    /** The same for the sample this far outside the path. */
    public double edgeOutside(int ray, int samples) {
        return scores.edge(ray, outside(ray, samples));
    }

    /** The score of the sample this far outside the path. */
    public double scoreOutside(int ray, int samples) {
        return scores.scores()[ray][outside(ray, samples)];
    }

    public boolean isInFrame(int ray) {
        return path[ray] + StepMap.REACH < view.samplesInFrame(ray);
    }

    private int outside(int ray, int samples) {
        return Math.max(0, Math.min(Rays.LENGTH - 1, best.sample(ray) + samples));
    }

    private static double nearestPeak(float[] steps, int sample) {
        int peak = sample;
        for (int i = sample - 1; i <= sample + 1; i += 2) {
            peak = steps[i] > steps[peak] ? i : peak;
        }
        return peak + Stats.peakOffset(steps[peak - 1], steps[peak], steps[peak + 1]);
    }
}
