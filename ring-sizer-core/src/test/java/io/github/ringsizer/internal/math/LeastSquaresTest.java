package io.github.ringsizer.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastSquaresTest {
    @Test
    void dampingFollowsACurvedValley() {
        LeastSquares rosenbrock = new LeastSquares(p -> new double[] {10 * (p[1] - p[0] * p[0]), 1 - p[0]});
        assertThat(rosenbrock.minimise(new double[] {-1.2, 1}, 1e-12))
                .containsExactly(new double[] {1, 1}, within(1e-4));
    }

    @Test
    void aCauchyWeightSetsAnOutlierAside() {
        UnaryOperator<double[]> residuals = p ->
                DoubleStream.of(9, 10, 11, 10, 60).map(value -> value - p[0]).toArray();
        assertThat(new LeastSquares(residuals).minimise(new double[] {0}, 1e-9)[0])
                .isCloseTo(20, within(1e-6));
        assertThat(new LeastSquares(residuals, i -> true).minimise(new double[] {0}, 1e-9)[0])
                .isCloseTo(10, within(0.05));
    }

    @Test
    void theMeanOfFourHasHalfTheirError() {
        LeastSquares mean = new LeastSquares(p -> new double[] {p[0], p[0], p[0], p[0]});
        assertThat(mean.linearisedAt(new double[] {0}).errorOf(0)).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aParameterThatNoEquationHoldsHasNoError() {
        LeastSquares open = new LeastSquares(p -> new double[] {p[0]});
        assertThat(open.linearisedAt(new double[] {1, 1}).errorOf(1)).isNaN();
        assertThat(open.minimise(new double[] {1, 1}, 1e-9)).containsExactly(1, 1);
    }

    @Test
    void theSimplexFindsAKink() {
        double[] best =
                Simplex.minimise(p -> Math.abs(p[0] - 2) + Math.abs(p[1] + 3), new double[2], new double[] {1, 1}, 80);
        assertThat(best).containsExactly(new double[] {2, -3}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0,0.5", "1.959964,0.975", "-3,0.001349898", "-9,0", "Infinity,1"})
    void theNormalDistributionMatchesItsTables(double z, double chance) {
        assertThat(Normal.cumulative(z)).isCloseTo(chance, within(1e-8));
    }
}
