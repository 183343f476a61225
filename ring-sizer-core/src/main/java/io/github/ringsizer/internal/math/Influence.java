package io.github.ringsizer.internal.math;

import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/** How the errors of a least-squares fit's equations reach whatever is derived from it. */
public final class Influence {
    private final RealMatrix jacobian;
    private final LUDecomposition normalEquations;

    public Influence(double[][] jacobian) {
        this.jacobian = new Array2DRowRealMatrix(jacobian, false);
        normalEquations = new LUDecomposition(this.jacobian.transposeMultiply(this.jacobian), Double.MIN_NORMAL);
    }

    /** The logarithm of the normal equations' determinant, which grows as the fit is pinned down. */
    public double logDeterminant() {
        return Math.log(normalEquations.getDeterminant());
    }

    /** How far one standard deviation in each equation moves a quantity; NaN if the fit leaves it open. */
    public double[] on(ToDoubleFunction<double[]> quantity, double[] parameters) {
        if (!normalEquations.getSolver().isNonSingular()) {
            return new ArrayRealVector(jacobian.getRowDimension(), Double.NaN).toArray();
        }
        double[] gradient = LeastSquares.jacobian(at -> new double[] {quantity.applyAsDouble(at)}, parameters)[0];
        return jacobian.operate(normalEquations.getSolver().solve(new ArrayRealVector(gradient, false)))
                .toArray();
    }
}
