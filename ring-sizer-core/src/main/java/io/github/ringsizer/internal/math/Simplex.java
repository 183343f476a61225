package io.github.ringsizer.internal.math;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;

/** Nelder and Mead's search, for a cost that has kinks or is no sum of squares. */
public final class Simplex {
    private static final Comparator<PointValuePair> CHEAPEST_FIRST =
            Comparator.comparingDouble(PointValuePair::getValue);

    private Simplex() {}

    /** Starts at {@code start}, with a first stride of {@code strides} in each number, and makes {@code moves}. */
    public static double[] minimise(ToDoubleFunction<double[]> cost, double[] start, double[] strides, int moves) {
        double[][] vertices = new double[start.length + 1][start.length];
        for (int i = 0; i < start.length; i++) {
            vertices[i + 1][i] = strides[i];
        }
        NelderMeadSimplex simplex = new NelderMeadSimplex(vertices);
        simplex.build(start.clone());
        simplex.evaluate(cost::applyAsDouble, CHEAPEST_FIRST);
        for (int i = 0; i < moves; i++) {
            simplex.iterate(cost::applyAsDouble, CHEAPEST_FIRST);
        }
        return simplex.getPoint(0).getPoint();
    }
}
