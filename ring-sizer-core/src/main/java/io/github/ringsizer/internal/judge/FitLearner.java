package io.github.ringsizer.internal.judge;

import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.math.Simplex;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import java.util.List;
import java.util.Locale;

/**
 * Estimates the allowance and the spread from a shop's orders by maximum likelihood. The ideal ring is the measured
 * one, plus the allowance, plus normal errors of measurement and of fit; the shopper keeps the nearest size.
 */
public final class FitLearner {
    /** With fewer, the standard error exceeds 0.1 mm for the allowance and 25% for the spread. */
    private static final int LEAST_ORDERS = 30;

    /** The outlier model: the fraction of unrelated orders, such as gifts, uniform over this range of diameters. */
    private static final double STRAY_SHARE = 0.02;

    private static final double STRAY_RANGE_MM = 10;

    /** An estimate beyond these means that the sizes kept do not belong to the fingers measured. */
    private static final double MOST_ALLOWANCE_MM = 2;

    private static final double MOST_SPREAD_MM = 1.5;

    private static final double START_SPREAD_MM = 0.3;
    private static final int MOVES = 80;

    /** A measured finger, and the range of diameters to which the size that was kept is the nearest. */
    public record Order(SizedFinger finger, double fromMm, double toMm) {
        /** {@code ladderMm} is ascending. The sizes at its ends also cover half a step beyond it. */
        public Order(SizedFinger finger, List<Double> ladderMm, int kept) {
            this(
                    finger,
                    ladderMm.get(kept) - step(ladderMm, kept - 1) / 2,
                    ladderMm.get(kept) + step(ladderMm, kept) / 2);
        }

        private static double step(List<Double> ladderMm, int below) {
            int inside = Math.max(0, Math.min(ladderMm.size() - 2, below));
            return ladderMm.get(inside + 1) - ladderMm.get(inside);
        }
    }

    /** An order's range of diameters minus the measured one, and that measurement's standard deviation. */
    private record Miss(double fromMm, double toMm, double errorMm) {
        double logChance(double allowance, double spread) {
            double sigma = Math.hypot(errorMm, spread);
            double chance =
                    Normal.cumulative((toMm - allowance) / sigma) - Normal.cumulative((fromMm - allowance) / sigma);
            return Math.log((1 - STRAY_SHARE) * chance + STRAY_SHARE * (toMm - fromMm) / STRAY_RANGE_MM);
        }
    }

    private FitLearner() {}

    public static RingFit learn(List<Order> orders, Sizing sizing) {
        if (orders.size() < LEAST_ORDERS) {
            throw new IllegalArgumentException(
                    "Learning a fit needs " + LEAST_ORDERS + " orders, but got " + orders.size());
        }
        if (orders.stream().mapToDouble(Order::fromMm).distinct().count() < 2) {
            throw new IllegalArgumentException(
                    "Every order kept the same size, which says nothing of where one size ends");
        }
        Sizing bare = sizing.with(sizing.fit().withAllowanceMm(0));
        List<Miss> misses = orders.stream()
                .map(order -> {
                    RingSize ring = bare.measuredRing(order.finger.zone(), order.finger.knuckle());
                    return new Miss(
                            order.fromMm - ring.innerDiameterMm(),
                            order.toMm - ring.innerDiameterMm(),
                            ring.uncertaintyMm() / Normal.SIGMAS_IN_95_PERCENT);
                })
                .toList();
        double[] start = {
            Stats.median(misses.stream()
                    .mapToDouble(miss -> (miss.fromMm + miss.toMm) / 2)
                    .toArray()),
            START_SPREAD_MM
        };
        double[] best = Simplex.minimise(
                guess -> -misses.stream()
                        .mapToDouble(miss -> miss.logChance(guess[0], guess[1]))
                        .sum(),
                start,
                new double[] {START_SPREAD_MM, START_SPREAD_MM},
                MOVES);
        if (!(Math.abs(best[0]) <= MOST_ALLOWANCE_MM && Math.abs(best[1]) <= MOST_SPREAD_MM)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "The sizes that were kept lie %+.1f +/- %.1f mm from the results; check their system, and that each is of the finger measured",
                    best[0],
                    Math.abs(best[1])));
        }
        return sizing.fit().withAllowanceMm(best[0]).withSpreadMm(Math.abs(best[1]));
    }
}
