package io.github.ringsizer.internal.judge;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.math.Simplex;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Estimates allowances and spreads from a shop's orders. The ideal ring is the measured
 * one, plus the allowance, plus normal errors of measurement and of fit; the shopper keeps the nearest size.
 */
public final class FitLearner {
    /** With fewer, the standard error exceeds 0.1 mm for the allowance and 25% for the spread. */
    private static final int MIN_ORDERS = 30;

    /** The outlier model: the fraction of unrelated orders, such as gifts, uniform over this range of diameters. */
    private static final double STRAY_SHARE = 0.02;

    private static final double STRAY_RANGE_MM = 10;

    /** An estimate beyond these means that the sizes kept do not belong to the fingers measured. */
    private static final double MAX_ALLOWANCE_MM = 2;

    private static final double MAX_SPREAD_MM = 1.5;

    /**
     * The priors, as standard deviations of an allowance in millimetres and of a spread's logarithm. The shop's fingers share one
     * departure from the defaults, since scans show the differences between fingers better than the level, and each adds its own.
     */
    private static final double[] SHARED_PRIOR = {0.25, 0.35};

    private static final double[] OWN_PRIOR = {0.2, 0.25};

    /** Rounds in which each finger's figures and then the shared ones are improved. */
    private static final int ROUNDS = 12;

    private static final double START_SPREAD_MM = 0.3;
    private static final int MOVES = 80;

    /** A measured finger, and the range of diameters to which the size that was kept is the nearest. */
    public record Order(Finger finger, SizedFinger sized, double fromMm, double toMm) {
        /** {@code ladderMm} is ascending. The sizes at its ends also cover half a step beyond it. */
        public Order(Finger finger, SizedFinger sized, List<Double> ladderMm, int kept) {
            this(
                    finger,
                    sized,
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
        if (orders.size() < MIN_ORDERS) {
            throw new IllegalArgumentException(
                    "Learning a fit needs " + MIN_ORDERS + " orders, but got " + orders.size());
        }
        if (orders.stream().mapToDouble(Order::fromMm).distinct().count() < 2) {
            throw new IllegalArgumentException(
                    "Every order kept the same size, which says nothing of where one size ends");
        }
        RingFit bare = RingFit.defaults()
                .withKnuckleFactor(sizing.fit().knuckleFactor())
                .withBandWidthMm(sizing.fit().bandWidthMm())
                .withWideBandAllowance(sizing.fit().wideBandAllowance());
        RingFit together = forAllFingers(misses(orders.stream(), sizing.with(bare.withSpreadMm(0))), bare);
        Map<Finger, List<Miss>> byFinger = new EnumMap<>(Finger.class);
        for (Finger finger : Skeleton.FINGERS) {
            byFinger.put(finger, misses(orders.stream().filter(order -> order.finger == finger), sizing.with(bare)));
        }
        return forEachFinger(byFinger, together);
    }

    private static List<Miss> misses(Stream<Order> orders, Sizing sizing) {
        return orders.map(order -> {
                    RingSize ring = sizing.measuredRing(order.finger, order.sized.zone(), order.sized.knuckle());
                    return new Miss(
                            order.fromMm - ring.innerDiameterMm(),
                            order.toMm - ring.innerDiameterMm(),
                            ring.uncertaintyMm() / Normal.SIGMAS_IN_95_PERCENT);
                })
                .toList();
    }

    /** The most likely pair for round fingers. Programs that store only two figures restore a fit from it. */
    private static RingFit forAllFingers(List<Miss> misses, RingFit bare) {
        double[] best =
                minimise(guess -> cost(misses, guess[0], guess[1]), new double[] {typicalMm(misses), START_SPREAD_MM});
        requirePlausible(best[0], Math.abs(best[1]));
        return bare.withAllowanceMm(best[0]).withSpreadMm(Math.abs(best[1]));
    }

    /** The most probable figures under the priors. A finger's are its allowance and the logarithm of its spread over the default. */
    private static RingFit forEachFinger(Map<Finger, List<Miss>> byFinger, RingFit together) {
        Map<Finger, double[]> own = new EnumMap<>(Finger.class);
        double[] shared = new double[2];
        for (int round = 0; round < ROUNDS; round++) {
            byFinger.forEach((finger, misses) -> own.put(
                    finger,
                    minimise(
                            guess -> cost(misses, guess[0], spreadMm(finger, guess))
                                    + (Math.pow((guess[0] - shared[0]) / OWN_PRIOR[0], 2)
                                                    + Math.pow((guess[1] - shared[1]) / OWN_PRIOR[1], 2))
                                            / 2,
                            new double[] {misses.size() < MIN_ORDERS ? shared[0] : typicalMm(misses), shared[1]})));
            Arrays.setAll(
                    shared,
                    i -> own.values().stream()
                                    .mapToDouble(figures -> figures[i])
                                    .sum()
                            / (own.size() + Math.pow(OWN_PRIOR[i] / SHARED_PRIOR[i], 2)));
        }
        RingFit fit = together;
        for (Map.Entry<Finger, double[]> finger : own.entrySet()) {
            double allowance = finger.getValue()[0];
            double spread = spreadMm(finger.getKey(), finger.getValue());
            requirePlausible(allowance, spread);
            fit = fit.withFinger(finger.getKey(), allowance, spread);
        }
        return fit;
    }

    private static double spreadMm(Finger finger, double[] figures) {
        return RingFit.defaults().spreadMm(finger) * Math.exp(figures[1]);
    }

    private static double cost(List<Miss> misses, double allowance, double spread) {
        return -misses.stream()
                .mapToDouble(miss -> miss.logChance(allowance, spread))
                .sum();
    }

    private static double typicalMm(List<Miss> misses) {
        return Stats.median(misses.stream()
                .mapToDouble(miss -> (miss.fromMm + miss.toMm) / 2)
                .toArray());
    }

    private static double[] minimise(ToDoubleFunction<double[]> cost, double[] start) {
        return Simplex.minimise(cost, start, new double[] {START_SPREAD_MM, START_SPREAD_MM}, MOVES);
    }

    private static void requirePlausible(double allowanceMm, double spreadMm) {
        if (!(Math.abs(allowanceMm) <= MAX_ALLOWANCE_MM && spreadMm <= MAX_SPREAD_MM)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "The sizes that were kept lie %+.1f +/- %.1f mm from the results; check their system, and that each is of the finger measured",
                    allowanceMm,
                    spreadMm));
        }
    }
}
