package io.github.ringsizer.internal.solution;

import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A width in millimetres with its error. */
public record Width(double mm, ErrorBudget error) {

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
        return new Width(
                mm, ErrorBudget.ofTotals(stated, shared).plus(ErrorSource.SCATTER, Stats.excess(seen, stated)));
    }

    /** As a stored result keeps it. */
    public Width inTotals() {
        return new Width(mm, ErrorBudget.ofTotals(error.perShot(), error.shared()));
    }
}
