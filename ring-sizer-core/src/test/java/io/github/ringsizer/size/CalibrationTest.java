package io.github.ringsizer.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.size.Calibration.Pair;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    @Test
    void recoversALineAndTheNoiseAroundIt() {
        Random random = new Random(2);
        Calibration calibration = Calibration.fit(random.doubles(400, 15, 22)
                .mapToObj(mm -> new Pair(mm, 0.9 * mm + 1.2 + 0.3 * random.nextGaussian()))
                .toList());

        assertThat(calibration.slope()).isCloseTo(0.9, within(0.02));
        assertThat(calibration.apply(18)).isCloseTo(17.4, within(0.05));
        assertThat(calibration.leaveOneOutErrorMm()).isCloseTo(0.3, within(0.03));
    }

    @Test
    void theErrorIsThatOfPairsLeftOut() {
        // Two groups of four, each 0.3 off its mean; the other three then miss a pair by 4/3 of that.
        List<Pair> pairs = IntStream.range(0, 8)
                .mapToObj(i -> new Pair(i < 4 ? 16 : 20, (i < 4 ? 16 : 20) + (i % 2 == 0 ? 0.3 : -0.3)))
                .toList();

        assertThat(Calibration.fit(pairs).leaveOneOutErrorMm()).isCloseTo(0.4, within(1e-9));
    }

    @Test
    void refusesTooFewOrDegeneratePairs() {
        assertRefused(7, i -> new Pair(15 + i, 15 + i), "but got 7");
        assertRefused(9, i -> new Pair(18, 15 + i), "span only 0.00");
        assertRefused(9, i -> new Pair(i == 0 ? 22 : 18, 18), "one pair left out");
        assertRefused(9, i -> new Pair(15 + i, 18), "slope");
        assertRefused(9, i -> new Pair(15 + i, 25 + i), "intercept");
    }

    private static void assertRefused(int count, Function<Integer, Pair> pair, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calibration.fit(
                        IntStream.range(0, count).boxed().map(pair).toList()))
                .withMessageContaining(message);
    }
}
