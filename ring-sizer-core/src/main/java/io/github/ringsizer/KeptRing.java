package io.github.ringsizer;

import io.github.ringsizer.internal.judge.FitLearner;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import java.util.List;

/** One order: a finger as it was measured, and the size that the shopper kept. See {@link RingSizer#learnFit}. Immutable. */
public final class KeptRing {
    private final FitLearner.Order order;

    private KeptRing(SizingResult result, List<Double> ladderMm, int kept) {
        SizedFinger sized = ((AbstractResult) result)
                .verdict()
                .sized()
                .orElseThrow(() -> new IllegalArgumentException("The result has no width"));
        order = new FitLearner.Order(result.finger(), sized, ladderMm, kept);
    }

    /**
     * {@return an order in a system of sizes, all of which the shop could have sent}
     *
     * @param result the shopper's result, live or stored
     * @param system the system
     * @param label the size that was kept, as for {@link SizeSystem#innerDiameterMm}
     * @throws IllegalArgumentException if the result has no width, or there is no such size
     */
    public static KeptRing of(SizingResult result, SizeSystem system, String label) {
        List<Double> ladder =
                system.labels().stream().map(system::innerDiameterMm).toList();
        return new KeptRing(result, ladder, ladder.indexOf(system.innerDiameterMm(label)));
    }

    /**
     * {@return an order from a shop's own chart; use one too if the shop sells only whole sizes}
     *
     * @param result the shopper's result, live or stored
     * @param chart the sizes that the shop could have sent
     * @param label the size that was kept
     * @throws IllegalArgumentException if the result has no width, or the chart has no such size or only that one
     */
    public static KeptRing of(SizingResult result, SizeChart chart, String label) {
        List<String> labels =
                chart.entries().stream().map(SizeChart.Entry::label).toList();
        if (!labels.contains(label) || labels.size() < 2) {
            throw new IllegalArgumentException(
                    "The chart must have the size \"" + label + "\" and another, but has " + labels);
        }
        return new KeptRing(
                result,
                chart.entries().stream().map(SizeChart.Entry::innerDiameterMm).toList(),
                labels.indexOf(label));
    }

    /**
     * {@return the same as {@link #of(SizingResult, SizeSystem, String)}}
     *
     * @param result the shopper's result
     * @param system the sizes
     * @param label the size that was kept
     */
    public static KeptRing of(Measurement result, SizeSystem system, String label) {
        return of((SizingResult) result, system, label);
    }

    /**
     * {@return the same as {@link #of(SizingResult, SizeSystem, String)}}
     *
     * @param result the shopper's result
     * @param system the sizes
     * @param label the size that was kept
     */
    public static KeptRing of(CombinedMeasurement result, SizeSystem system, String label) {
        return of((SizingResult) result, system, label);
    }

    /**
     * {@return the same as {@link #of(SizingResult, SizeChart, String)}}
     *
     * @param result the shopper's result
     * @param chart the sizes
     * @param label the size that was kept
     */
    public static KeptRing of(Measurement result, SizeChart chart, String label) {
        return of((SizingResult) result, chart, label);
    }

    /**
     * {@return the same as {@link #of(SizingResult, SizeChart, String)}}
     *
     * @param result the shopper's result
     * @param chart the sizes
     * @param label the size that was kept
     */
    public static KeptRing of(CombinedMeasurement result, SizeChart chart, String label) {
        return of((SizingResult) result, chart, label);
    }

    FitLearner.Order order() {
        return order;
    }
}
