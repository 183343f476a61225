package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sizes in which a ring and a tape reading are compared.
 *
 * @param stepsPerSize 2 where there are half sizes
 */
public record Ladder(String name, List<Double> diametersMm, int stepsPerSize) {
    public static Ladder of(SizeSystem system) {
        List<String> labels = system.labels();
        return new Ladder(
                system.name(),
                labels.stream().map(system::innerDiameterMm).toList(),
                labels.get(1).matches(".*(\\.5|½)") ? 2 : 1);
    }

    public static Ladder of(SizeChart chart) {
        return new Ladder(
                "the chart's",
                chart.entries().stream().map(SizeChart.Entry::innerDiameterMm).toList(),
                1);
    }

    /** How many sizes lie between those nearest to two diameters. */
    double sizesApart(double oneMm, double otherMm) {
        return Math.abs(nearest(oneMm) - nearest(otherMm)) / (double) stepsPerSize;
    }

    private int nearest(double millimetres) {
        return IntStream.range(0, diametersMm.size())
                .boxed()
                .min(Comparator.comparingDouble(step -> Math.abs(diametersMm.get(step) - millimetres)))
                .orElseThrow();
    }
}
