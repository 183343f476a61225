package io.github.ringsizer.internal.solution;

import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.math.Stats;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Everything that a width's interval comes from: a standard deviation in millimetres for each independent source. */
public record ErrorBudget(Map<ErrorSource, Double> sigmas) {
    public static final ErrorBudget EMPTY = new ErrorBudget(Map.of());

    public static ErrorBudget of(ErrorSource source, double sigmaMm) {
        return EMPTY.plus(source, sigmaMm);
    }

    /** The budget of a stored result. */
    public static ErrorBudget ofTotals(double perShotMm, double sharedMm) {
        return of(ErrorSource.PHOTOS_PER_SHOT, perShotMm).plus(ErrorSource.PHOTOS_SHARED, sharedMm);
    }

    /** Two errors of one source add in quadrature. */
    public ErrorBudget plus(ErrorSource source, double sigmaMm) {
        Map<ErrorSource, Double> more = new EnumMap<>(ErrorSource.class);
        more.putAll(sigmas);
        more.merge(source, Math.abs(sigmaMm), Math::hypot);
        return new ErrorBudget(Collections.unmodifiableMap(more));
    }

    public ErrorBudget plus(ErrorBudget other) {
        return other.addTo(this, source -> 1);
    }

    public ErrorBudget times(double factor) {
        return addTo(EMPTY, source -> factor);
    }

    public ErrorBudget only(Predicate<ErrorSource> kept) {
        return addTo(EMPTY, source -> kept.test(source) ? 1 : 0);
    }

    public double sigma(ErrorSource source) {
        return sigmas.getOrDefault(source, 0.0);
    }

    public double sigma() {
        return Math.hypot(perShot(), shared());
    }

    public double perShot() {
        return total(ErrorSource.Kind.PER_SHOT);
    }

    public double shared() {
        return total(ErrorSource.Kind.SHARED);
    }

    /** The half-width of the 95% interval. */
    public double halfWidth() {
        return Normal.SIGMAS_IN_95_PERCENT * sigma();
    }

    /** A Markdown table of the sources that contribute. */
    @Override
    public String toString() {
        StringBuilder table = new StringBuilder("| Source | Kind | Standard deviation, mm |\n|---|---|---|\n");
        only(source -> sigma(source) > 0)
                .sigmas
                .forEach((source, sigma) ->
                        table.append(String.format(Locale.ROOT, "| %s | %s | %.3f |\n", source, source.kind, sigma)
                                .toLowerCase(Locale.ROOT)
                                .replace('_', ' ')));
        return table + String.format(Locale.ROOT, "| **Total** | | %.3f |", sigma());
    }

    private ErrorBudget addTo(ErrorBudget start, ToDoubleFunction<ErrorSource> factor) {
        ErrorBudget sum = start;
        for (ErrorSource source : sigmas.keySet()) {
            double scale = factor.applyAsDouble(source);
            sum = scale == 0 ? sum : sum.plus(source, scale * sigma(source));
        }
        return sum;
    }

    private double total(ErrorSource.Kind kind) {
        return Stats.inQuadrature(sigmas.keySet().stream()
                .filter(source -> source.kind == kind)
                .mapToDouble(this::sigma)
                .toArray());
    }
}
