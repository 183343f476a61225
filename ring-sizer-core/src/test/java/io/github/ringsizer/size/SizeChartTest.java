package io.github.ringsizer.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.size.SizeChart.Entry;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SizeChartTest {
    private static final SizeChart CHART =
            SizeChart.of(List.of(new Entry("L", 20), new Entry("S", 17), new Entry("M", 18)));

    @Test
    void theChancesAreTheNormalErrorsShareOfEachSize() {
        // With a standard deviation of 0.25 mm, M runs from one below to three above, and S from five to one below.
        ChartMatch match = CHART.match(RingSize.of(17.75, 1.96 * 0.25));

        assertThat(match.best().label()).contains("M");
        assertThat(match.bestChance()).isCloseTo(0.839995, within(1e-6));
        assertThat(match.runnerUp().flatMap(Size::label)).contains("S");
        assertThat(match.runnerUpChance()).isCloseTo(0.158655, within(1e-6));
    }

    @Test
    void wholeSizesLeaveNoGapAndTheShortlistIsTheFewestThatCover95Percent() {
        ChartMatch sure = us(5, 6, 7, 8, 9, 10).match(RingSize.of(SizeSystem.US.innerDiameterMm("7"), 0.35));
        ChartMatch unsure = us(5, 6, 7, 8, 9, 10).match(RingSize.of(17.5, 0.9));

        assertThat(sure.shortlist()).containsExactly("7");
        assertThat(unsure.shortlist()).containsExactly("6", "7", "8");
        assertThat(unsure.chances().keySet()).containsExactly("5", "6", "7", "8", "9", "10");
        assertThat(unsure.chances())
                .containsEntry("7", unsure.bestChance())
                .containsEntry("8", unsure.runnerUpChance());
        assertThat(unsure.noneFitsChance()).isLessThan(1e-5);
    }

    @Test
    void aFingerInAGapGivesNoSizeAHighChance() {
        ChartMatch between = us(6, 8, 10).match(RingSize.of(SizeSystem.US.innerDiameterMm("7") + 0.05, 0.5));

        assertThat(between.best().label()).contains("8");
        assertThat(between.bestChance()).isBetween(0.1, 0.2);
        assertThat(between.noneFitsChance()).isBetween(0.7, 0.8);
        assertThat(between.shortlist()).containsExactly("6", "8");
        assertThat(us(6, 8, 10).match(RingSize.of(25, 0.5)).shortlist()).isEmpty();
    }

    @Test
    void theChancesAreHowOftenEachSizeIsRight() {
        Random random = new Random(1);
        SizeChart chart = us(4, 6, 7, 8, 10);
        for (double diameter = 13; diameter < 22; diameter += 0.7) {
            ChartMatch match = chart.match(RingSize.of(diameter, 1.96 * 0.4));
            Map<String, Double> right = new HashMap<>();
            for (int draw = 0; draw < 10_000; draw++) {
                double ideal = diameter + 0.4 * random.nextGaussian();
                String label = chart.entries().stream()
                        .filter(size -> Math.abs(size.innerDiameterMm() - ideal) < 0.5)
                        .min(Comparator.comparingDouble(size -> Math.abs(size.innerDiameterMm() - ideal)))
                        .map(Entry::label)
                        .orElse("none");
                right.merge(label, 1e-4, Double::sum);
            }

            match.chances()
                    .forEach((label, chance) ->
                            assertThat(chance).isCloseTo(right.getOrDefault(label, 0.0), within(0.015)));
            assertThat(match.noneFitsChance()).isCloseTo(right.getOrDefault("none", 0.0), within(0.015));
        }
    }

    private static SizeChart us(int... sizes) {
        return SizeChart.of(IntStream.of(sizes)
                .mapToObj(size -> new Entry("" + size, SizeSystem.US.innerDiameterMm("" + size)))
                .toList());
    }

    @Test
    void anExactDiameterLeavesNoDoubt() {
        ChartMatch match = CHART.match(RingSize.of(19.6, 0));

        assertThat(match.best().label()).contains("L");
        assertThat(match.bestChance()).isEqualTo(1);
        assertThat(match.runnerUpChance()).isZero();
    }

    @Test
    void aFingerBeyondTheChartIsToldSoWithTheEndSizeAsRunnerUp() {
        assertThat(CHART.match(RingSize.of(16.4, 0.4)).best().isBelowRange()).isTrue();
        assertThat(CHART.match(RingSize.of(20.9, 0.4)).best().label()).contains("L");
        ChartMatch above = CHART.match(RingSize.of(21, 0.4));
        assertThat(above.best().isAboveRange()).isTrue();
        assertThat(above.bestChance()).isEqualTo(0.5);
        assertThat(above.runnerUp().flatMap(Size::label)).contains("L");
    }

    @Test
    void aChartOfOneSizeHasNoRunnerUp() {
        assertThat(SizeChart.of(List.of(new Entry("one", 18)))
                        .match(RingSize.of(18.1, 0.3))
                        .runnerUp())
                .isEmpty();
    }

    @Test
    void aBadChartIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SizeChart.of(List.of()))
                .withMessageContaining("empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SizeChart.of(List.of(new Entry("M", 18), new Entry("M", 19))))
                .withMessageContaining("\"M\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SizeChart.of(List.of(new Entry("S", 18), new Entry("M", 18))))
                .withMessageContaining("18.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Entry(" ", 18))
                .withMessageContaining("blank");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Entry("54", 54))
                .withMessageContaining("54.0");
    }
}
