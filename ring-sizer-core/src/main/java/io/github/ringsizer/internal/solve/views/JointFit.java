package io.github.ringsizer.internal.solve.views;

import io.github.ringsizer.internal.math.LeastSquares;
import io.github.ringsizer.internal.math.LinearisedFit;
import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The cameras and the hand that best satisfy a list of equations, by reweighted least squares. It takes Gauss and
 * Newton's steps itself, since the weights change with each and the start is close.
 */
final class JointFit {
    /** An equation that misses by this many standard deviations has half its say, as in Cauchy's distribution. */
    private static final double HALF_SAY_SIGMAS = 2.5;

    /** The search ends with a step that gains less than this in chi-square. */
    private static final double SETTLED = 0.05;

    private static final int MOST_STEPS = 12;
    private static final int MOST_HALVINGS = 4;

    private final Rig rig;
    private final List<Equation> equations;
    private final Guess best;

    JointFit(Rig rig, List<Equation> equations, Guess start) {
        this.rig = rig;
        this.equations = equations;
        Guess guess = start;
        for (int i = 0; i < MOST_STEPS; i++) {
            Guess next = improved(guess);
            double gain = cost(guess) - cost(next);
            guess = next;
            if (!(gain > SETTLED)) {
                break;
            }
        }
        best = guess;
    }

    Guess best() {
        return best;
    }

    /** The chi-square at the best guess, in which an equation that is wrong counts for little. */
    double cost() {
        return cost(best);
    }

    /** Whether an equation has kept a good part of its say. */
    boolean agrees(Equation equation) {
        return Math.abs(equation.miss().applyAsDouble(best)) < 2 * HALF_SAY_SIGMAS;
    }

    /** The errors of the unknowns. */
    LinearisedFit linearised() {
        return new LinearisedFit(LeastSquares.jacobian(weightedAt(best), best.values()));
    }

    private Guess improved(Guess guess) {
        UnaryOperator<double[]> residuals = weightedAt(guess);
        double[] values = guess.values();
        double[] step = new LinearisedFit(LeastSquares.jacobian(residuals, values)).step(residuals.apply(values));
        double toBeat = cost(guess);
        return DoubleStream.iterate(1, share -> share / 2)
                .limit(MOST_HALVINGS)
                .mapToObj(share -> new Guess(
                        IntStream.range(0, values.length)
                                .mapToDouble(i -> values[i] - share * step[i])
                                .toArray(),
                        guess.views()))
                .filter(trial -> cost(trial) < toBeat)
                .findFirst()
                .orElse(guess);
    }

    /** The residuals, with the say that each equation has at {@code guess}. */
    private UnaryOperator<double[]> weightedAt(Guess guess) {
        double[] weights = equations.stream()
                .mapToDouble(equation -> equation.mayBeWrong()
                        ? 1 / Math.hypot(1, equation.miss().applyAsDouble(guess) / HALF_SAY_SIGMAS)
                        : 1)
                .toArray();
        return values -> {
            Guess trial = new Guess(values, guess.views());
            double[] cameras = rig.residuals(trial);
            double[] all = Arrays.copyOf(cameras, cameras.length + weights.length);
            for (int i = 0; i < weights.length; i++) {
                all[cameras.length + i] = weights[i] * equations.get(i).miss().applyAsDouble(trial);
            }
            return all;
        };
    }

    private double cost(Guess guess) {
        double cost = Stats.sumOfSquares(rig.residuals(guess));
        for (Equation equation : equations) {
            double miss = equation.miss().applyAsDouble(guess);
            cost += equation.mayBeWrong()
                    ? HALF_SAY_SIGMAS * HALF_SAY_SIGMAS * Math.log1p(Math.pow(miss / HALF_SAY_SIGMAS, 2))
                    : miss * miss;
        }
        return cost;
    }
}
