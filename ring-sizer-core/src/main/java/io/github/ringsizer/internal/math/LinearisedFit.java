package io.github.ringsizer.internal.math;

import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;

/** A least-squares problem linearised at some parameters. Every answer is NaN if the normal equations are singular. */
public final class LinearisedFit {
    private final double[] parameters;
    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj residuals;
    private final DMatrixRMaj normal;

    LinearisedFit(double[] parameters, DMatrixRMaj jacobian, DMatrixRMaj residuals) {
        this.parameters = parameters;
        this.jacobian = jacobian;
        this.residuals = residuals;
        normal = CommonOps_DDRM.multInner(jacobian, null);
    }

    /** The log determinant of the normal matrix: the larger, the better the parameters are determined. */
    public double logDeterminant() {
        return Math.log(CommonOps_DDRM.det(normal));
    }

    /** How far an error of one standard deviation in each equation moves a function of the parameters. */
    public double[] influenceOn(ToDoubleFunction<double[]> quantity) {
        DMatrixRMaj gradient = LeastSquares.jacobian(at -> new double[] {quantity.applyAsDouble(at)}, parameters);
        return CommonOps_DDRM.mult(jacobian, solve(new DMatrixRMaj(gradient.data), 0), null).data;
    }

    /** The standard deviation of one parameter. */
    public double errorOf(int parameter) {
        return Stats.inQuadrature(influenceOn(at -> at[parameter]));
    }

    /** The parameters after a Gauss-Newton step with Marquardt's damping. */
    double[] stepped(double damping) {
        DMatrixRMaj step = solve(CommonOps_DDRM.multTransA(jacobian, residuals, null), damping);
        return CommonOps_DDRM.subtract(new DMatrixRMaj(parameters), step, null).data;
    }

    private DMatrixRMaj solve(DMatrixRMaj target, double damping) {
        DMatrixRMaj damped = normal.copy();
        for (int i = 0; i < parameters.length; i++) {
            damped.add(i, i, damping * normal.get(i, i));
        }
        DMatrixRMaj solution = new DMatrixRMaj(parameters.length, 1);
        solution.fill(Double.NaN);
        var cholesky = new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM(true));
        if (cholesky.setA(damped)) {
            cholesky.solve(target, solution);
        }
        return solution;
    }
}
