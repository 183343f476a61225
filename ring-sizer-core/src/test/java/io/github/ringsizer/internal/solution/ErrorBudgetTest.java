package io.github.ringsizer.internal.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ErrorBudgetTest {
    private static final ErrorBudget BUDGET = ErrorBudget.of(ErrorSource.LENS, 0.3)
            .plus(ErrorSource.LENS, 0.4)
            .plus(ErrorSource.POSTURE, 1.2)
            .plus(ErrorSource.BLUR, 0);

    @Test
    void errorsAddInQuadratureAndKeepTheirKinds() {
        assertThat(BUDGET.shared()).isCloseTo(0.5, within(1e-12));
        assertThat(BUDGET.perShot()).isCloseTo(1.2, within(1e-12));
        assertThat(BUDGET.halfWidth()).isCloseTo(1.96 * 1.3, within(1e-12));
        assertThat(BUDGET.only(ErrorSource.LENS::equals).times(2).sigma()).isCloseTo(1, within(1e-12));
        assertThat(BUDGET.toString())
                .contains("| lens | shared | 0.500 |", "1.300")
                .doesNotContain("blur");
    }

    @Test
    void repeatsAverageOnlyThePerShotPartAndNeverBelowTheirScatter() {
        ErrorBudget alike =
                Width.mean(Collections.nCopies(4, new Width(18, BUDGET))).error();
        ErrorBudget apart = Width.mean(List.of(new Width(16, BUDGET), new Width(20, BUDGET)))
                .error();

        assertThat(alike.perShot()).isCloseTo(0.6, within(1e-12));
        assertThat(alike.shared()).isCloseTo(0.5, within(1e-12));
        assertThat(apart.perShot()).isCloseTo(2, within(1e-12));
        assertThat(apart.sigma(ErrorSource.SCATTER)).isPositive();
    }

    @Test
    void theManualExplainsEverySource() throws IOException {
        assertThat(Files.readString(Path.of("../docs/error-budget.md")))
                .contains(Arrays.stream(ErrorSource.values())
                        .map(source ->
                                "| " + source.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " | ")
                        .toList());
    }
}
