package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.internal.math.LeastSquares;
import io.github.ringsizer.internal.math.LinearisedFit;
import java.util.Arrays;
import java.util.List;

/** A robust least-squares fit of cameras and hand to a list of equations plus the rig's residuals. */
final class JointFit {
    /** The fit stops when chi-square falls by less than this. Reweighting is slow, and smaller steps move no width. */
    private static final double CONVERGED = 0.05;

    private final LeastSquares problem;
    private final Guess best;

    JointFit(Rig rig, List<Equation> equations, Guess start) {
        problem = new LeastSquares(
                values -> residuals(rig, equations, start.with(values)),
                i -> i < equations.size() ? equations.get(i).mayBeOutlier() : rig.mayBeOutlier(i - equations.size()));
        best = start.with(problem.minimise(start.values(), CONVERGED));
    }

    Guess best() {
        return best;
    }

    double cost() {
        return problem.cost(best.values());
    }

    /** Whether an equation is an inlier: its Cauchy weight is over a fifth. */
    boolean agrees(Equation equation) {
        return Math.abs(equation.residual().applyAsDouble(best)) < 2 * LeastSquares.CAUCHY_SCALE;
    }

    LinearisedFit linearised() {
        return problem.linearisedAt(best.values());
    }

    private static double[] residuals(Rig rig, List<Equation> equations, Guess guess) {
        double[] cameras = rig.residuals(guess);
        double[] all = new double[equations.size() + cameras.length];
        Arrays.setAll(
                all,
                i -> i < equations.size()
                        ? equations.get(i).residual().applyAsDouble(guess)
                        : cameras[i - equations.size()]);
        return all;
    }
}
