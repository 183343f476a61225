package io.github.ringsizer.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.KeptRing;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.json.result.ResultWriter;
import io.github.ringsizer.internal.solution.Dimensions;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.Reading;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import io.github.ringsizer.testing.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearntFitTest {
    private static final RingSizer SIZER = Fixtures.truthful().build();
    private static final double MEASUREMENT_ERROR_MM = 0.2;

    /** Whole US sizes, each a step of twice the spread. */
    private static final SizeChart CHART = SizeChart.of(IntStream.rangeClosed(2, 15)
            .mapToObj(size -> new SizeChart.Entry("R" + size, SizeSystem.US.innerDiameterMm("" + size)))
            .toList());

    @ParameterizedTest
    @CsvSource({"-0.3,0.4,true", "0.5,0.25,false", "0.2,0.4,false"})
    void simulatedOrdersGiveBackOneAllowanceAndSpreadForRoundFingers(double allowance, double spread, boolean onChart) {
        RingFit fit = SIZER.learnFit(orders(800, allowance, spread, onChart));

        assertThat(fit.allowanceMm()).isCloseTo(allowance, within(0.05));
        assertThat(fit.spreadMm()).isCloseTo(spread, within(0.05));
    }

    @Test
    void simulatedOrdersGiveBackADifferentAllowanceForEachFinger() {
        List<KeptRing> orders = new ArrayList<>(byGirth(Finger.INDEX, 400, 0.5, 0.25));
        orders.addAll(byGirth(Finger.MIDDLE, 401, -0.4, 0.4));
        orders.addAll(byGirth(Finger.RING, 402, 0.1, 0.55));
        RingFit fit = SIZER.learnFit(orders);

        Map.of(Finger.INDEX, List.of(0.5, 0.25), Finger.MIDDLE, List.of(-0.4, 0.4), Finger.RING, List.of(0.1, 0.55))
                .forEach((finger, truth) -> {
                    assertThat(ring(finger, fit).innerDiameterMm()
                                    - ring(finger, RingFit.defaults()).innerDiameterMm())
                            .as("%s", finger)
                            .isCloseTo(truth.get(0), within(0.07));
                    assertThat(fit.spreadMm(finger)).as("%s", finger).isCloseTo(truth.get(1), within(0.07));
                    assertThat(ring(
                                            finger,
                                            RingFit.defaults()
                                                    .withFinger(finger, fit.allowanceMm(finger), fit.spreadMm(finger)))
                                    .toString())
                            .isEqualTo(ring(finger, fit).toString());
                    assertThat(ring(finger, fit.withAllowanceMm(fit.allowanceMm() - 0.2))
                                    .innerDiameterMm())
                            .isCloseTo(ring(finger, fit).innerDiameterMm() - 0.2, within(1e-9));
                });
    }

    @Test
    void aFingerWithFewOrdersLeansOnTheDefaults() {
        List<KeptRing> orders = new ArrayList<>(byGirth(Finger.RING, 300, 0, 0.4));
        orders.addAll(byGirth(Finger.INDEX, 2, 0.9, 0));
        RingFit fit = SIZER.learnFit(orders);

        assertThat(fit.allowanceMm(Finger.INDEX)).isBetween(0.05, 0.45);
        assertThat(fit.spreadMm(Finger.INDEX)).isBetween(0.3, 0.55);
        assertThat(fit.allowanceMm(Finger.MIDDLE)).isCloseTo(0, within(0.15));
        assertThat(fit.spreadMm(Finger.PINKY)).isGreaterThan(0.5);
    }

    /** How a shop records what became of the ring that it sent. */
    enum Records {
        SIZE_KEPT,
        SIZES_SENT_AND_KEPT,
        WHY_RETURNED
    }

    @ParameterizedTest
    @CsvSource({
        "SIZE_KEPT,0.7,0",
        "SIZE_KEPT,0.4,0",
        "SIZES_SENT_AND_KEPT,0.6,0.15",
        "WHY_RETURNED,0.8,0",
        "WHY_RETURNED,0.6,0.15"
    })
    @Tag("slow")
    void withTolerantShoppersAChanceIsHowOftenTheSizeIsRight(
            Records records, double tolerance, double toleranceSpread) {
        Random random = new Random(1);
        DoubleUnaryOperator ideal = width -> 1.03 * width + 0.15 + 0.45 * random.nextGaussian();
        List<Measurement> results = random.doubles(200, 15.5, 20)
                .mapToObj(width -> result(Finger.RING, width))
                .toList();
        List<KeptRing> orders = random.ints(3000, 0, results.size())
                .mapToObj(results::get)
                .map(result -> {
                    String sent = result.chartMatch().orElseThrow().best().toString();
                    double suits = ideal.applyAsDouble(Fixtures.millimetres(result));
                    double miss = suits - SizeSystem.US.innerDiameterMm(sent.substring(1));
                    String kept = Math.abs(miss) < tolerance + toleranceSpread * random.nextGaussian()
                            ? sent
                            : nearest(suits);
                    KeptRing asSent = KeptRing.of(result, CHART, sent).withSizeSent(sent);
                    return switch (records) {
                        case SIZE_KEPT -> KeptRing.of(result, CHART, kept);
                        case SIZES_SENT_AND_KEPT ->
                            KeptRing.of(result, CHART, kept).withSizeSent(sent);
                        case WHY_RETURNED ->
                            kept.equals(sent)
                                    ? asSent
                                    : miss > 0 ? asSent.returnedTooTight() : asSent.returnedTooLoose();
                    };
                })
                .toList();

        RingFit fit = SIZER.learnFit(orders);

        double overclaim = random.doubles(4000, 15.5, 20)
                .map(width -> {
                    ChartMatch match = sized(Finger.RING, new Dimensions(width(width), Optional.empty()), fit)
                            .match()
                            .orElseThrow();
                    return match.bestChance()
                            - (match.best().toString().equals(nearest(ideal.applyAsDouble(width))) ? 1 : 0);
                })
                .average()
                .orElseThrow();
        assertThat(overclaim).isBetween(-0.05, 0.05);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBandIsCountedOnce(boolean inTheResult) {
        Random random = new Random(2);
        RingFit wide = RingFit.defaults().withBandWidthMm(8);
        List<KeptRing> orders = random.doubles(400, 15.5, 20)
                .mapToObj(width -> {
                    Measurement result = result(
                            Finger.INDEX,
                            new Dimensions(width(width), Optional.empty()),
                            inTheResult ? wide : RingFit.defaults());
                    KeptRing order = KeptRing.of(result, CHART, nearest(width + 0.4 + 0.4 * random.nextGaussian()));
                    return inTheResult ? order : order.withBandWidthMm(8);
                })
                .toList();

        assertThat(ring(Finger.INDEX, SIZER.learnFit(orders).withBandWidthMm(8)).innerDiameterMm())
                .isCloseTo(18.4, within(0.07));
    }

    @Test
    void whatCorrectsAnEstimatedGirthIsNeverAddedToAMeasuredOne() {
        // These shoppers' fingers are 0.6 mm stouter than the estimate says, and they like a ring as the tape gives it.
        Random random = new Random(3);
        Dimensions stout = withGirth(18, 18.6);
        List<KeptRing> orders = new ArrayList<>(byGirth(Finger.INDEX, 300, 0.6, 0.4));
        RingFit fromEstimates = SIZER.learnFit(orders);
        random.doubles(300, 15.5, 20)
                .forEach(width -> orders.add(KeptRing.of(
                        result(Finger.INDEX, withGirth(width, width + 0.6), RingFit.defaults()),
                        CHART,
                        nearest(width + 0.6 + 0.3 * random.nextGaussian()))));
        RingFit fromBoth = SIZER.learnFit(orders);

        assertThat(List.of(RingFit.defaults(), fromEstimates, fromBoth))
                .allSatisfy(
                        fit -> assertThat(sized(Finger.INDEX, stout, fit).ring().innerDiameterMm())
                                .isCloseTo(18.6, within(0.08)));
        assertThat(sized(Finger.INDEX, stout, fromBoth).ring().uncertaintyMm())
                .isLessThan(sized(Finger.INDEX, stout, fromEstimates).ring().uncertaintyMm() - 0.1);
        assertThat(fromBoth.allowanceMm(Finger.INDEX)).isCloseTo(0.6, within(0.08));
    }

    @Test
    void theFitsOfEarlierReleasesSizeAMeasuredFingerAsTheyDid() {
        Dimensions stout = withGirth(18, 19.4);
        for (RingFit old : List.of(
                RingFit.defaults().withAllowanceMm(0.3).withSpreadMm(0.35),
                RingFit.defaults().withFinger(Finger.RING, 0.2, 0.3))) {
            assertThat(sized(Finger.RING, stout, old).ring())
                    .isEqualTo(sized(Finger.RING, stout.widthsOnly(), old).ring());
        }
    }

    private static String nearest(double millimetres) {
        return CHART.match(RingSize.of(millimetres, 0)).best().toString();
    }

    @Test
    void aFewGiftsDoNotSpoilIt() {
        List<KeptRing> orders = new ArrayList<>(orders(400, 0.3, 0.3, false));
        orders.addAll(Collections.nCopies(8, KeptRing.of(result(Finger.RING, 16), SizeSystem.US, "11 1/2")));

        assertThat(SIZER.learnFit(orders).spreadMm()).isCloseTo(0.3, within(0.06));
    }

    @Test
    void aSpreadWidensTheRangeButAsksForNoRetake() {
        Measurement plain = Fixtures.measure(
                Fixtures.truthful().sizeChart(CHART).ringFit(RingFit.defaults().withSpreadMm(0)));
        Measurement learnt = Fixtures.measure(
                Fixtures.truthful().sizeChart(CHART).ringFit(RingFit.defaults().withSpreadMm(0.5)));

        assertThat(learnt.ringSize().orElseThrow().uncertaintyMm())
                .isCloseTo(Math.hypot(plain.ringSize().orElseThrow().uncertaintyMm(), 0.98), within(1e-9));
        assertThat(learnt.chartMatch().orElseThrow().bestChance())
                .isLessThan(plain.chartMatch().orElseThrow().bestChance());
        assertThat(learnt.confidence()).isEqualTo(plain.confidence());
    }

    @Test
    void tooLittleOrMismatchedDataIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SIZER.learnFit(orders(29, 0, 0.3, true)))
                .withMessageContaining("30 orders");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        SIZER.learnFit(Collections.nCopies(40, KeptRing.of(result(Finger.RING, 18), CHART, "R8"))))
                .withMessageContaining("same size");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SIZER.learnFit(orders(60, -2.6, 0.2, true)))
                .withMessageContaining("check their system");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> KeptRing.of(SIZER.measure(new byte[0]), CHART, "R8"))
                .withMessageContaining("no width");
        assertThatIllegalArgumentException().isThrownBy(() -> KeptRing.of(result(Finger.RING, 18), CHART, "8"));
    }

    private static RingSize ring(Finger finger, RingFit fit) {
        return SIZER.refit(SIZER.combine(List.of(result(finger, 18))), fit)
                .ringSize()
                .orElseThrow();
    }

    private static List<KeptRing> byGirth(Finger finger, int count, double allowance, double spread) {
        return orders(finger, RingFit.defaults().girthFactor(finger), count, allowance, spread, false);
    }

    private static List<KeptRing> orders(int count, double allowance, double spread, boolean onChart) {
        return orders(Finger.RING, 1, count, allowance, spread, onChart);
    }

    private static List<KeptRing> orders(
            Finger finger, double girthFactor, int count, double allowance, double spread, boolean onChart) {
        Random random = new Random(count);
        return Stream.generate(() -> {
                    double width = 17 + 4 / girthFactor * random.nextDouble();
                    Measurement result = result(finger, width);
                    RingSize suits = RingSize.of(
                            girthFactor * width
                                    + MEASUREMENT_ERROR_MM * random.nextGaussian()
                                    + allowance
                                    + spread * random.nextGaussian(),
                            0);
                    return onChart
                            ? KeptRing.of(
                                    result, CHART, CHART.match(suits).best().toString())
                            : KeptRing.of(
                                    result,
                                    SizeSystem.UK,
                                    suits.in(SizeSystem.UK).toString());
                })
                .limit(count)
                .toList();
    }

    private static Measurement result(Finger finger, double millimetres) {
        return result(finger, new Dimensions(width(millimetres), Optional.empty()), RingFit.defaults());
    }

    private static Width width(double millimetres) {
        return new Width(millimetres, ErrorBudget.ofTotals(MEASUREMENT_ERROR_MM, 0));
    }

    private static Dimensions withGirth(double widthMm, double girthMm) {
        return new Dimensions(width(widthMm), Optional.empty(), Optional.of(width(girthMm)), Optional.empty());
    }

    private static SizedFinger sized(Finger finger, Dimensions size, RingFit fit) {
        return new Sizing(fit, Optional.of(CHART))
                .conclude(finger, size, List.of(), 0.9)
                .sized();
    }

    private static Measurement result(Finger finger, Dimensions size, RingFit fit) {
        SizedFinger sized = sized(finger, size, fit);
        Reading reading = new Reading(
                sized, size.zone().mm(), 100, new Point(0, 0), Optional.empty(), Optional.empty(), Optional.empty());
        return Measurement.fromJson(ResultWriter.of(new Verdict(
                        finger, new Outcome.Made<>(reading), List.of(), List.of(), OptionalDouble.empty(), true, true))
                .toString());
    }
}
