package io.github.ringsizer.internal.math;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A nonlinear least-squares problem, solved by Levenberg-Marquardt steps with a numerical Jacobian. Residuals that may be
 * outliers get Cauchy weights, which are renewed at each step.
 *
 * @param residuals each equation's error for given parameters, in standard deviations
 * @param mayBeOutlier which residuals, by index, are weighted
 */
public record LeastSquares(UnaryOperator<double[]> residuals, IntPredicate mayBeOutlier) {
    /** The residual, in standard deviations, at which a Cauchy weight is one half. */
    public static final double CAUCHY_SCALE = 2.5;

    /** The finite difference: small beside an angle in radians or a length in millimetres, large beside their rounding. */
    private static final double DIFFERENCE_STEP = 1e-6;

    /** Marquardt's damping rises tenfold until a step lowers the cost, and falls tenfold after one that does. */
    private static final double MIN_DAMPING = 1e-9;

    private static final double MAX_DAMPING = 1e3;

    /** Bounds the time of a fit that does not converge. */
    private static final int MAX_STEPS = 40;

    /** Ordinary least squares. */
    public LeastSquares(UnaryOperator<double[]> residuals) {
        this(residuals, index -> false);
    }

    /** Steps until one lowers the cost by less than {@code minGain}. Gives {@code start} if the residuals are NaN. */
    public double[] minimise(double[] start, double minGain) {
        double[] best = start;
        double cost = cost(best);
        double gain = Double.POSITIVE_INFINITY;
        double damping = MIN_DAMPING;
        for (int step = 0; step < MAX_STEPS && gain > minGain; step++) {
            LinearisedFit here = linearisedAt(best);
            gain = 0;
            while (!(gain > 0) && damping <= MAX_DAMPING) {
                double[] trial = here.stepped(damping);
                gain = cost - cost(trial);
                best = gain > 0 ? trial : best;
                damping = gain > 0 ? Math.max(MIN_DAMPING, damping / 10) : damping * 10;
            }
            cost -= gain;
        }
        return best;
    }

    /** The chi-square, in which a weighted residual counts by the Cauchy loss. */
    public double cost(double[] parameters) {
        double[] errors = residuals.apply(parameters);
        double cost = 0;
        for (int i = 0; i < errors.length; i++) {
            cost += mayBeOutlier.test(i)
                    ? CAUCHY_SCALE * CAUCHY_SCALE * Math.log1p(Math.pow(errors[i] / CAUCHY_SCALE, 2))
                    : errors[i] * errors[i];
        }
        return cost;
    }

    public LinearisedFit linearisedAt(double[] parameters) {
        double[] errors = residuals.apply(parameters);
        DMatrixRMaj jacobian = jacobian(residuals, parameters);
        double[] weights = new double[errors.length];
        Arrays.setAll(weights, i -> mayBeOutlier.test(i) ? 1 / Math.hypot(1, errors[i] / CAUCHY_SCALE) : 1);
        DMatrixRMaj weighted = new DMatrixRMaj(errors);
        CommonOps_DDRM.multRows(weights, jacobian);
        CommonOps_DDRM.multRows(weights, weighted);
        return new LinearisedFit(parameters, jacobian, weighted);
    }

    /** A row for each of the function's values, and a column for each parameter. */
    static DMatrixRMaj jacobian(UnaryOperator<double[]> function, double[] at) {
        double[] here = function.apply(at);
        DMatrixRMaj jacobian = new DMatrixRMaj(here.length, at.length);
        for (int column = 0; column < at.length; column++) {
            double[] moved = at.clone();
            moved[column] += DIFFERENCE_STEP;
            double[] there = function.apply(moved);
            for (int row = 0; row < here.length; row++) {
                jacobian.set(row, column, (there[row] - here[row]) / DIFFERENCE_STEP);
            }
        }
        return jacobian;
    }
}
