package io.github.ringsizer.internal.judge;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.math.Simplex;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.solution.Dimensions;
import io.github.ringsizer.size.RingFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Estimates allowances and spreads from a shop's orders. The ideal ring is the measured one, plus the allowance, plus normal errors
 * of measurement and of fit. The shoppers' tolerance is estimated with them, or putting up with a near miss would pass for a good fit.
 */
public final class FitLearner {
    /** With fewer, the standard error exceeds 0.1 mm for the allowance and 25% for the spread. */
    private static final int MIN_ORDERS = 30;

    /** The outlier model: the fraction of unrelated orders, such as gifts, uniform over this range of diameters. */
    private static final double STRAY_SHARE = 0.005;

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

    /** The prior of the miss that shoppers put up with, and the standard deviation of its logarithm. It is assumed. */
    private static final double USUAL_TOLERANCE_MM = 0.6;

    private static final double TOLERANCE_PRIOR = 0.7;

    /** A simplex of many dimensions collapses before it arrives, so it is set up again so many times. */
    private static final int ROUNDS = 4;

    private static final int MOVES_PER_UNKNOWN = 40;
    private static final double STRIDE = 0.2;

    /** An order beside the ring that its measurement gives with no allowance. */
    private record Miss(Order order, Sizing.Ring ring) {
        double cost(double allowanceMm, double spreadMm, double toleranceMm) {
            double sigma =
                    Math.sqrt(Math.pow(ring.halfWidthMm() / Normal.SIGMAS_IN_95_PERCENT, 2) + spreadMm * spreadMm);
            double from = (order.fromMm(toleranceMm) - ring.mm() - allowanceMm) / sigma;
            double to = (order.toMm(toleranceMm) - ring.mm() - allowanceMm) / sigma;
            double stray = Math.min(0.5, (order.toMm(0) - order.fromMm(0)) / STRAY_RANGE_MM);
            return -Math.log((1 - STRAY_SHARE) * Math.max(0, Normal.cumulative(to) - Normal.cumulative(from))
                    + STRAY_SHARE * stray);
        }
    }

    /** Orders that have one allowance and one spread: those of a finger, or all whose girth was measured. */
    private record Group(List<Miss> misses, double usualSpreadMm) {
        double cost(double allowanceMm, double logSpread, double toleranceMm) {
            double spread = spreadMm(logSpread);
            return misses.stream()
                    .mapToDouble(miss -> miss.cost(allowanceMm, spread, toleranceMm))
                    .sum();
        }

        double spreadMm(double logSpread) {
            return usualSpreadMm * Math.exp(logSpread);
        }

        double typicalMm() {
            return misses.size() < MIN_ORDERS
                    ? 0
                    : Stats.median(misses.stream()
                            .mapToDouble(miss -> miss.order.lastMm() - miss.ring.mm())
                            .toArray());
        }
    }

    private FitLearner() {}

    public static RingFit learn(List<Order> orders, Sizing sizing) {
        if (orders.size() < MIN_ORDERS) {
            throw new IllegalArgumentException(
                    "Learning a fit needs " + MIN_ORDERS + " orders, but got " + orders.size());
        }
        if (orders.stream().mapToDouble(Order::lastMm).distinct().count() < 2) {
            throw new IllegalArgumentException(
                    "Every order kept the same size, which says nothing of where one size ends");
        }
        RingFit bare = RingFit.defaults()
                .withKnuckleFactor(sizing.fit().knuckleFactor())
                .withBandWidthMm(sizing.fit().bandWidthMm())
                .withWideBandAllowance(sizing.fit().wideBandAllowance());
        Predicate<Order> hasGirth = order -> order.sized().dimensions().girth().isPresent();
        boolean learnsGirth = orders.stream().filter(hasGirth).count() >= MIN_ORDERS;
        List<Group> groups = new ArrayList<>();
        for (Finger finger : Skeleton.FINGERS) {
            Predicate<Order> estimated = order -> order.finger() == finger && !(learnsGirth && hasGirth.test(order));
            groups.add(new Group(misses(orders, estimated, sizing.with(bare), false), bare.spreadMm(finger)));
        }
        if (learnsGirth) {
            groups.add(new Group(
                    misses(orders, hasGirth, sizing.with(bare), true),
                    bare.forMeasuredGirth(Finger.AUTO).orElseThrow().spreadMm()));
        }
        double[] best = mostProbable(groups);
        RingFit fit = forRoundFingers(
                new Group(
                        misses(orders, order -> true, sizing.with(bare.withSpreadMm(0)), false),
                        bare.spreadMm(Finger.RING)),
                toleranceMm(best),
                bare);
        for (int i = 0; i < groups.size(); i++) {
            double spread = groups.get(i).spreadMm(best[2 * i + 1]);
            requirePlausible(best[2 * i], spread);
            fit = i < Skeleton.FINGERS.size()
                    ? fit.withFinger(Skeleton.FINGERS.get(i), best[2 * i], spread)
                    : fit.withMeasuredGirth(best[2 * i], spread);
        }
        return fit;
    }

    private static List<Miss> misses(List<Order> orders, Predicate<Order> among, Sizing sizing, boolean byGirth) {
        return orders.stream()
                .filter(among)
                .map(order -> {
                    Dimensions size = order.sized().dimensions();
                    RingFit forBand = sizing.fit()
                            .withBandWidthMm(
                                    order.bandWidthMm().orElse(sizing.fit().bandWidthMm()));
                    return new Miss(
                            order, sizing.with(forBand).ring(order.finger(), byGirth ? size : size.widthsOnly()));
                })
                .toList();
    }

    /** Each group's allowance and the logarithm of its spread over the usual one, and last the same logarithm for the tolerance. */
    private static double[] mostProbable(List<Group> groups) {
        double[] start = new double[2 * groups.size() + 1];
        Arrays.setAll(
                start,
                i -> i % 2 == 0 && i / 2 < groups.size() ? groups.get(i / 2).typicalMm() : 0);
        return minimise(
                guess -> {
                    double cost = priorCost(guess, groups.size());
                    for (int i = 0; i < groups.size(); i++) {
                        cost += groups.get(i).cost(guess[2 * i], guess[2 * i + 1], toleranceMm(guess));
                    }
                    return cost;
                },
                start);
    }

    /** The shared departure is taken at its most probable value, which has a closed form. */
    private static double priorCost(double[] guess, int groups) {
        double squares = Math.pow(guess[2 * groups] / TOLERANCE_PRIOR, 2);
        for (int figure = 0; figure < 2; figure++) {
            double sum = 0;
            for (int group = 0; group < groups; group++) {
                double own = guess[2 * group + figure] / OWN_PRIOR[figure];
                sum += own;
                squares += own * own;
            }
            squares -= sum * sum / (groups + Math.pow(OWN_PRIOR[figure] / SHARED_PRIOR[figure], 2));
        }
        return squares / 2;
    }

    private static double toleranceMm(double[] guess) {
        return USUAL_TOLERANCE_MM * Math.exp(guess[guess.length - 1]);
    }

    /** The most likely pair for all fingers together. Programs that store only two figures restore a fit from it. */
    private static RingFit forRoundFingers(Group all, double toleranceMm, RingFit bare) {
        double[] best = minimise(guess -> all.cost(guess[0], guess[1], toleranceMm), new double[] {all.typicalMm(), 0});
        requirePlausible(best[0], all.spreadMm(best[1]));
        return bare.withAllowanceMm(best[0]).withSpreadMm(all.spreadMm(best[1]));
    }

    private static double[] minimise(ToDoubleFunction<double[]> cost, double[] start) {
        double[] strides = new double[start.length];
        Arrays.fill(strides, STRIDE);
        double[] best = start;
        for (int round = 0; round < ROUNDS; round++) {
            best = Simplex.minimise(cost, best, strides, MOVES_PER_UNKNOWN * start.length);
        }
        return best;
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
