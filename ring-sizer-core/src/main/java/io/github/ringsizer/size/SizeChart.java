package io.github.ringsizer.size;

import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.math.Require;
import io.github.ringsizer.internal.math.Stats;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A shop's own sizes, as labels with inner diameters. Immutable. */
public final class SizeChart {
    /** Each end reaches half its step beyond its size. A chart of one size has no step, so one US size stands in. */
    private static final double LONE_SIZE_STEP_MM = 0.8128;

    /** A ring this far from the ideal diameter is still the one to send. So steps of up to 1 mm, as between whole sizes, leave no gap. */
    private static final double MAX_MISS_MM = 0.5;

    private static final double SHORTLIST_COVERAGE = 0.95;

    /** Where that coverage is out of reach, the shortlist leaves out sizes that add no more than this together. */
    private static final double NEGLIGIBLE_CHANCE = 0.005;

    /** No ring for a finger lies outside these; a value that does is in another unit, or a circumference. */
    private static final double MIN_MM = 8;

    private static final double MAX_MM = 35;

    /**
     * One size.
     *
     * @param label what the shop calls it
     * @param innerDiameterMm its inner diameter, from 8 to 35 mm
     */
    public record Entry(String label, double innerDiameterMm) {
        /**
         * Checks the size.
         *
         * @param label what the shop calls the size
         * @param innerDiameterMm its inner diameter
         * @throws IllegalArgumentException if the label is blank or the diameter out of range
         */
        public Entry {
            if (label.isBlank()) {
                throw new IllegalArgumentException("The label for " + innerDiameterMm + " mm is blank");
            }
            Require.between("The inner diameter of size \"" + label + "\"", innerDiameterMm, MIN_MM, MAX_MM);
        }
    }

    private final List<Entry> entries;

    private SizeChart(List<Entry> entries) {
        this.entries = entries;
    }

    /**
     * Makes a chart.
     *
     * @param entries the sizes, in any order
     * @return the chart
     * @throws IllegalArgumentException if there are none, or a label or a diameter is repeated
     */
    public static SizeChart of(List<Entry> entries) {
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("The size chart is empty");
        }
        Set<String> labels = new HashSet<>();
        Set<Double> diameters = new HashSet<>();
        for (Entry entry : entries) {
            if (!labels.add(entry.label)) {
                throw new IllegalArgumentException("The label \"" + entry.label + "\" is repeated");
            }
            if (!diameters.add(entry.innerDiameterMm)) {
                throw new IllegalArgumentException("The inner diameter " + entry.innerDiameterMm + " is repeated");
            }
        }
        return new SizeChart(entries.stream()
                .sorted(Comparator.comparingDouble(Entry::innerDiameterMm))
                .toList());
    }

    /** {@return the sizes, smallest first} */
    public List<Entry> entries() {
        return entries;
    }

    /**
     * {@return this chart's nearest two sizes to {@code ring}, and each size's chance of being the nearest to the truth and within 0.5 mm of it}
     *
     * @param ring the diameter to match, with its doubt
     */
    public ChartMatch match(RingSize ring) {
        double diameter = ring.innerDiameterMm();
        int best = (int) IntStream.rangeClosed(0, entries.size())
                        .filter(i -> diameter >= lowerBound(i))
                        .count()
                - 1;
        Optional<Integer> runnerUp = IntStream.of(best - 1, best + 1)
                .filter(i -> i >= 0 && i < entries.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(entries.get(i).innerDiameterMm - diameter)));
        Map<String, Double> chances = new LinkedHashMap<>();
        IntStream.range(0, entries.size()).forEach(i -> chances.put(entries.get(i).label, chance(i, ring)));
        double anyFits = chances.values().stream().mapToDouble(chance -> chance).sum();
        return new ChartMatch(
                size(best),
                chance(best, ring),
                runnerUp.map(this::size),
                runnerUp.map(i -> chance(i, ring)).orElse(0.0),
                chances,
                Math.max(0, 1 - anyFits),
                shortlist(chances, anyFits < SHORTLIST_COVERAGE ? anyFits - NEGLIGIBLE_CHANCE : SHORTLIST_COVERAGE));
    }

    private static List<String> shortlist(Map<String, Double> chances, double coverage) {
        Set<String> chosen = new HashSet<>();
        double covered = 0;
        for (Map.Entry<String, Double> size : chances.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList()) {
            if (covered < coverage) {
                chosen.add(size.getKey());
                covered += size.getValue();
            }
        }
        return chances.keySet().stream().filter(chosen::contains).toList();
    }

    private Size size(int index) {
        return index < 0 ? Size.BELOW : index == entries.size() ? Size.ABOVE : Size.labelled(entries.get(index).label);
    }

    private double chance(int index, RingSize ring) {
        DoubleUnaryOperator chanceBelow = bound -> ring.uncertaintyMm() == 0
                ? (ring.innerDiameterMm() < bound ? 1 : 0)
                : Normal.cumulative(
                        (bound - ring.innerDiameterMm()) / ring.uncertaintyMm() * Normal.SIGMAS_IN_95_PERCENT);
        if (index < 0 || index == entries.size()) {
            return index < 0
                    ? chanceBelow.applyAsDouble(lowerBound(0))
                    : 1 - chanceBelow.applyAsDouble(lowerBound(index));
        }
        double from = Math.max(lowerBound(index), diameter(index) - MAX_MISS_MM);
        double to = Math.min(lowerBound(index + 1), diameter(index) + MAX_MISS_MM);
        return Stats.clamp(chanceBelow.applyAsDouble(to) - chanceBelow.applyAsDouble(from), 0, 1);
    }

    /** Where a size takes over from the one below. */
    private double lowerBound(int index) {
        return (diameter(index - 1) + diameter(index)) / 2;
    }

    /** A size's diameter, with the chart carried on by one step at each end. */
    private double diameter(int index) {
        int last = entries.size() - 1;
        if (index < 0) {
            return diameter(0) - (last == 0 ? LONE_SIZE_STEP_MM : diameter(1) - diameter(0));
        }
        if (index > last) {
            return diameter(last) + (last == 0 ? LONE_SIZE_STEP_MM : diameter(last) - diameter(last - 1));
        }
        return entries.get(index).innerDiameterMm;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SizeChart that && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }
}
