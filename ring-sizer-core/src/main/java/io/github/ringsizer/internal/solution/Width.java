package io.github.ringsizer.internal.solution;

import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A width in millimetres with its error. */
public record Width(double mm, ErrorBudget error) {
    /** Shots of one finger have a chi-square within this many standard deviations of the expected, even if they share no error. */
    private static final double MAX_SCATTER_SIGMAS = 3.5;

    /**
     * The inverse-variance weighted mean of repeat shots. Only the per-shot error shrinks, and not below the standard
     * error that their scatter gives.
     */
    public static Width mean(List<Width> shots) {
        ToDoubleFunction<Width> precision = shot -> 1 / Math.pow(shot.error.sigma(), 2);
        double total = shots.stream().mapToDouble(precision).sum();
        Function<ToDoubleFunction<Width>, double[]> weighted = figure -> shots.stream()
                .mapToDouble(shot -> figure.applyAsDouble(shot) * precision.applyAsDouble(shot) / total)
                .toArray();
        double mm = Arrays.stream(weighted.apply(Width::mm)).sum();
        double stated = Stats.inQuadrature(weighted.apply(shot -> shot.error.perShot()));
        double seen = shots.size() == 1
                ? 0
                : Math.sqrt(Arrays.stream(weighted.apply(shot -> Math.pow(shot.mm - mm, 2)))
                                .sum()
                        / (shots.size() - 1));
        double shared =
                Arrays.stream(weighted.apply(shot -> shot.error.shared())).sum();
        // If they are of different fingers, any one of them may be the one that is meant.
        double apart = fit(shots, mm) ? 0 : seen * Math.sqrt(shots.size());
        return new Width(
                mm,
                ErrorBudget.ofTotals(stated, shared)
                        .plus(ErrorSource.SCATTER, Stats.excess(seen, stated))
                        .plus(ErrorSource.OTHER_FINGER, apart));
    }

    public static boolean areOfOneFinger(List<Width> shots) {
        return mean(shots).error.sigma(ErrorSource.OTHER_FINGER) == 0;
    }

    private static boolean fit(List<Width> shots, double mm) {
        double chiSquare = shots.stream()
                .mapToDouble(shot -> Math.pow((shot.mm - mm) / shot.error.sigma(), 2))
                .sum();
        int freedom = shots.size() - 1;
        return freedom == 0 || chiSquare < freedom + MAX_SCATTER_SIGMAS * Math.sqrt(2.0 * freedom);
    }

    /** As a stored result keeps it. */
    public Width inTotals() {
        return new Width(mm, ErrorBudget.ofTotals(error.perShot(), error.shared()));
    }
}
