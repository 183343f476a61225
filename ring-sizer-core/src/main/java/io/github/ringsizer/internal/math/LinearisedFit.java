package io.github.ringsizer.internal.math;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/** A least-squares problem near one guess: the step to its minimum, and how its equations' errors reach a result. */
public final class LinearisedFit {
    private final double[][] jacobian;
    private final int unknowns;

    /** Empty if the equations leave an unknown open, or are not numbers. */
    private final Optional<CholeskyDecomposition> normalEquations;

    public LinearisedFit(double[][] jacobian) {
        this.jacobian = jacobian;
        unknowns = jacobian[0].length;
        double[][] normal = new double[unknowns][unknowns];
        for (double[] row : jacobian) {
            // In a fit of several views, most equations hold few of the unknowns.
            int[] held = IntStream.range(0, unknowns).filter(i -> row[i] != 0).toArray();
            for (int i : held) {
                for (int k : held) {
                    normal[i][k] += row[i] * row[k];
                }
            }
        }
        normalEquations = decompose(normal);
    }

    /** The logarithm of the normal equations' determinant, which grows as the fit is pinned down. */
    public double logDeterminant() {
        return normalEquations.map(solved -> Math.log(solved.getDeterminant())).orElse(Double.NaN);
    }

    /** Gauss and Newton's step, to be taken off the guess; NaN if there is none. */
    public double[] step(double[] residuals) {
        return solve(new Array2DRowRealMatrix(jacobian, false).preMultiply(residuals));
    }

    /** How far one standard deviation in each equation moves a quantity; NaN if the fit leaves it open. */
    public double[] influenceOn(ToDoubleFunction<double[]> quantity, double[] parameters) {
        double[] gradient = LeastSquares.jacobian(at -> new double[] {quantity.applyAsDouble(at)}, parameters)[0];
        return new Array2DRowRealMatrix(jacobian, false).operate(solve(gradient));
    }

    /** The standard deviation of one unknown. */
    public double errorOf(int unknown) {
        double[] unit = new double[unknowns];
        unit[unknown] = 1;
        return Math.sqrt(solve(unit)[unknown]);
    }

    private double[] solve(double[] target) {
        return normalEquations
                .map(solved -> solved.getSolver().solve(new ArrayRealVector(target, false)))
                .orElse(new ArrayRealVector(unknowns, Double.NaN))
                .toArray();
    }

    private static Optional<CholeskyDecomposition> decompose(double[][] normal) {
        try {
            return Optional.of(new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 0, 0));
        } catch (MathRuntimeException singular) {
            return Optional.empty();
        }
    }
}
