package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.internal.camera.CardPose;
import io.github.ringsizer.internal.camera.Lens;
import io.github.ringsizer.internal.math.LeastSquares;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The cameras' residuals: each view's card corners and priors and, optionally, a shared-lens constraint. */
final class Rig {

    private final List<CardPose> poses;
    private final boolean oneLens;

    private Rig(List<CardPose> poses, boolean oneLens) {
        this.poses = poses;
        this.oneLens = oneLens;
    }

    /** The views' cameras, each with a lens of its own. If {@code moving}, a rolling shutter warps each frame too. */
    static Rig withOwnLenses(List<CardPose> poses, boolean moving) {
        return new Rig(
                poses.stream()
                        .map(pose -> pose.through(pose.lens().toBeMeasured().withWarp(moving)))
                        .toList(),
                false);
    }

    /** One photo's camera. It cannot measure its lens, and so keeps the likeliest. */
    static Rig alone(CardPose pose) {
        return new Rig(List.of(pose), false);
    }

    Rig withOneLens() {
        return new Rig(poses, true);
    }

    /** The cameras as the card alone places them. */
    Guess byCard() {
        double[] apart = poses.stream()
                .flatMapToDouble(pose -> Arrays.stream(pose.parameters()))
                .toArray();
        return new Guess(
                oneLens
                        ? new LeastSquares(this::residuals, this::mayBeOutlier).minimise(apart, CardPose.CONVERGED)
                        : apart,
                poses);
    }

    /** A shadow or glare can misplace one side of the card in one view. */
    boolean mayBeOutlier(int residual) {
        return CardPose.isCornerResidual(residual, poses.size());
    }

    Lens lens(int view) {
        return poses.get(view).lens();
    }

    /** In standard deviations. */
    double[] residuals(Guess guess) {
        DoubleStream.Builder residuals = DoubleStream.builder();
        double[] zooms = new double[poses.size()];
        double weights = 0;
        double sum = 0;
        for (int view = 0; view < poses.size(); view++) {
            Arrays.stream(poses.get(view).residuals(guess.camera(view))).forEach(residuals);
            zooms[view] = Math.log(guess.camera(view).focalPx() / lens(view).focalPx());
            weights += 1 / Math.pow(lens(view).zoomError(), 2);
            sum += zooms[view] / Math.pow(lens(view).zoomError(), 2);
        }
        for (int view = 0; oneLens && view < poses.size(); view++) {
            residuals.add((zooms[view] - sum / weights) / lens(view).zoomError());
        }
        return residuals.build().toArray();
    }

    private double[] residuals(double[] values) {
        return residuals(new Guess(values, poses));
    }
}
