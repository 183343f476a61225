package io.github.ringsizer;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.judge.FitLearner;
import io.github.ringsizer.internal.verdict.Reading;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import java.util.List;
import java.util.Optional;

/** One order: a finger as it was measured, and the size that the shopper kept. See {@link RingSizer#learnFit}. Immutable. */
public final class KeptRing {
    private final FitLearner.Order order;

    private KeptRing(Finger finger, Optional<SizedFinger> sized, List<Double> ladderMm, int kept) {
        order = new FitLearner.Order(
                finger,
                sized.orElseThrow(() -> new IllegalArgumentException("The result has no width")),
                ladderMm,
                kept);
    }

    /**
     * {@return an order in a system of sizes, all of which the shop could have sent}
     *
     * @param result the shopper's result, live or stored
     * @param system the system
     * @param label the size that was kept, as for {@link SizeSystem#innerDiameterMm}
     * @throws IllegalArgumentException if the result has no width, or there is no such size
     */
    public static KeptRing of(Measurement result, SizeSystem system, String label) {
        return in(result.finger(), result.reading().map(Reading::sized), system, label);
    }

    /**
     * {@return an order in a system of sizes, from several photos}
     *
     * @param result the shopper's result, live or stored
     * @param system the system
     * @param label the size that was kept
     * @throws IllegalArgumentException if the result has no width, or there is no such size
     */
    public static KeptRing of(CombinedMeasurement result, SizeSystem system, String label) {
        return in(result.finger(), result.verdict().sized(), system, label);
    }

    /**
     * {@return an order from a shop's own chart; use one too if the shop sells only whole sizes}
     *
     * @param result the shopper's result, live or stored
     * @param chart the sizes that the shop could have sent
     * @param label the size that was kept
     * @throws IllegalArgumentException if the result has no width, or the chart has no such size or only that one
     */
    public static KeptRing of(Measurement result, SizeChart chart, String label) {
        return on(result.finger(), result.reading().map(Reading::sized), chart, label);
    }

    /**
     * {@return an order from a shop's own chart, from several photos}
     *
     * @param result the shopper's result, live or stored
     * @param chart the sizes that the shop could have sent
     * @param label the size that was kept
     * @throws IllegalArgumentException if the result has no width, or the chart has no such size or only that one
     */
    public static KeptRing of(CombinedMeasurement result, SizeChart chart, String label) {
        return on(result.finger(), result.verdict().sized(), chart, label);
    }

    FitLearner.Order order() {
        return order;
    }

    private static KeptRing in(Finger finger, Optional<SizedFinger> sized, SizeSystem system, String label) {
        List<Double> ladder =
                system.labels().stream().map(system::innerDiameterMm).toList();
        return new KeptRing(finger, sized, ladder, ladder.indexOf(system.innerDiameterMm(label)));
    }

    private static KeptRing on(Finger finger, Optional<SizedFinger> sized, SizeChart chart, String label) {
        List<String> labels =
                chart.entries().stream().map(SizeChart.Entry::label).toList();
        if (!labels.contains(label) || labels.size() < 2) {
            throw new IllegalArgumentException(
                    "The chart must have the size \"" + label + "\" and another, but has " + labels);
        }
        return new KeptRing(
                finger,
                sized,
                chart.entries().stream().map(SizeChart.Entry::innerDiameterMm).toList(),
                labels.indexOf(label));
    }
}
