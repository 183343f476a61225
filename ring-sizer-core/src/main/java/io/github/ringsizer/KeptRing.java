package io.github.ringsizer;

import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.internal.judge.Order;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.internal.verdict.SizedRing;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;

/**
 * One order: a finger as it was measured, and the size that the shopper kept. Unless the order says otherwise, the size nearest to
 * the result's own ring was sent first, and the band is that of the result's fit. See {@link RingSizer#learnFit}. Immutable.
 */
public final class KeptRing {
    /** The step in which an owned ring is taken to have been on offer: half a US size. */
    private static final double HALF_SIZE_MM = 0.4064;

    private final Order order;

    /** The position of a label's size among those on offer. */
    private final ToIntFunction<String> position;

    private KeptRing(Order order, ToIntFunction<String> position) {
        this.order = order;
        this.position = position;
    }

    private static KeptRing of(
            SizingResult result, List<Double> ladderMm, ToIntFunction<String> position, String label) {
        int kept = position.applyAsInt(label);
        SizedFinger sized = sized(result);
        double nearest = Collections.min(
                ladderMm,
                Comparator.comparingDouble(mm -> Math.abs(mm - sized.ring().innerDiameterMm())));
        OptionalDouble band = sized.origin().stream()
                .mapToDouble(origin -> origin.fit().bandWidthMm())
                .filter(mm -> mm > 0)
                .findAny();
        return new KeptRing(
                new Order(result.finger(), sized, ladderMm, ladderMm.indexOf(nearest), kept, band), position);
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
        return of(result, ladder, size -> ladder.indexOf(system.innerDiameterMm(size)), label);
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
        ToIntFunction<String> position = size -> {
            if (!labels.contains(size) || labels.size() < 2) {
                throw new IllegalArgumentException(
                        "The chart must have the size \"" + size + "\" and another, but has " + labels);
            }
            return labels.indexOf(size);
        };
        return of(
                result,
                chart.entries().stream().map(SizeChart.Entry::innerDiameterMm).toList(),
                position,
                label);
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

    /**
     * {@return an order from a ring that a shopper owns and that fits, which counts as their best half size}
     *
     * @param result the finger on which it is worn, live or stored
     * @param ring that ring
     * @throws IllegalArgumentException if either has no size, or the ring's confidence is low
     */
    public static KeptRing of(SizingResult result, RingMeasurement ring) {
        SizedRing owned = ring.sized()
                .filter(sized -> ConfidenceLevel.of(sized.confidence()) != ConfidenceLevel.LOW)
                .orElseThrow(() -> new IllegalArgumentException("The ring has no size that can be relied on"));
        double mm = owned.diameter().mm();
        return new KeptRing(
                new Order(
                        result.finger(),
                        sized(result),
                        List.of(mm - HALF_SIZE_MM, mm, mm + HALF_SIZE_MM),
                        Order.CHOSEN,
                        1,
                        OptionalDouble.of(Math.min(owned.bandWidth().mm(), SizedRing.MAX_BAND_MM))),
                label -> {
                    throw new IllegalArgumentException("A measured ring has no other sizes");
                });
    }

    private static SizedFinger sized(SizingResult result) {
        return ((AbstractResult) result)
                .verdict()
                .sized()
                .orElseThrow(() -> new IllegalArgumentException("The result has no width"));
    }

    /**
     * {@return this order with the size that was sent first} If that is not the size kept, the ring was exchanged.
     *
     * @param label a size of the same system or chart
     * @throws IllegalArgumentException if there is no such size
     */
    public KeptRing withSizeSent(String label) {
        return with(position.applyAsInt(label), order.kept(), order.bandWidthMm());
    }

    /** {@return an order in which this size was not kept after all: it came back too tight, and no other was kept} */
    public KeptRing returnedTooTight() {
        return returned(Order.LARGER);
    }

    /** {@return an order in which this size was not kept after all: it came back too loose, and no other was kept} */
    public KeptRing returnedTooLoose() {
        return returned(Order.SMALLER);
    }

    /**
     * {@return this order with its band's width, so that the fit that is learnt holds for any band}
     *
     * @param millimetres as for {@link RingFit#withBandWidthMm}
     * @throws IllegalArgumentException if that is out of range
     */
    public KeptRing withBandWidthMm(double millimetres) {
        return with(
                order.sent(),
                order.kept(),
                OptionalDouble.of(
                        RingFit.defaults().withBandWidthMm(millimetres).bandWidthMm()));
    }

    Order order() {
        return order;
    }

    private KeptRing returned(int way) {
        return with(order.isReturned() ? order.sent() : order.kept(), way, order.bandWidthMm());
    }

    private KeptRing with(int sent, int kept, OptionalDouble bandWidthMm) {
        return new KeptRing(
                new Order(order.finger(), order.sized(), order.ladderMm(), sent, kept, bandWidthMm), position);
    }
}
