package io.github.ringsizer.internal.math;

import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;

/** Levenberg and Marquardt's search, with numerical derivatives. Residuals are in standard deviations. */
public final class LeastSquares {
    /** Small beside any angle in radians or length in millimetres, and large beside their rounding. */
    private static final double NUDGE = 1e-6;

    /** A step that changes the sum of squares by less than this share ends the search. */
    private static final double CONVERGED = 1e-6;

    private LeastSquares() {}

    /** The parameters with the least sum of squares; {@code start} itself where the residuals are not numbers. */
    public static double[] minimise(UnaryOperator<double[]> residuals, double[] start, int mostIterations) {
        try {
            return new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(CONVERGED)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .model(residuals::apply, at -> jacobian(residuals, at))
                            .target(new double[residuals.apply(start).length])
                            .lazyEvaluation(true)
                            .checker((iteration, previous, current) -> iteration >= mostIterations)
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(10 * mostIterations)
                            .build())
                    .getPoint()
                    .toArray();
        } catch (MathRuntimeException degenerate) {
            return start;
        }
    }

    /** A row for each of the function's values, and a column for each parameter. */
    public static double[][] jacobian(UnaryOperator<double[]> function, double[] at) {
        double[] here = function.apply(at);
        double[][] jacobian = new double[here.length][at.length];
        for (int column = 0; column < at.length; column++) {
            double[] nudged = at.clone();
            nudged[column] += NUDGE;
            double[] there = function.apply(nudged);
            for (int row = 0; row < here.length; row++) {
                jacobian[row][column] = (there[row] - here[row]) / NUDGE;
            }
        }
        return jacobian;
    }
}
