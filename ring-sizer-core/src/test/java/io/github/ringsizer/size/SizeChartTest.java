package io.github.ringsizer.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.size.SizeChart.Entry;
import java.util.List;
import org.junit.jupiter.api.Test;

class SizeChartTest {
    private static final SizeChart CHART =
            SizeChart.of(List.of(new Entry("L", 20), new Entry("S", 17), new Entry("M", 18)));

    @Test
    void theChancesAreTheNormalErrorsShareOfEachSize() {
        // With a standard deviation of 0.25 mm, M runs from one below to five above, and S from five to one below.
        ChartMatch match = CHART.match(RingSize.of(17.75, 1.96 * 0.25));

        assertThat(match.best().label()).contains("M");
        assertThat(match.bestChance()).isCloseTo(0.841344, within(1e-6));
        assertThat(match.runnerUp().flatMap(Size::label)).contains("S");
        assertThat(match.runnerUpChance()).isCloseTo(0.158655, within(1e-6));
    }

    @Test
    void anExactDiameterLeavesNoDoubt() {
        ChartMatch match = CHART.match(RingSize.of(19, 0));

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
