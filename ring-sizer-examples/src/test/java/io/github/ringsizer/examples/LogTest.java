package io.github.ringsizer.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.examples.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the library logs, as the command line's logger prints it. */
class LogTest {
    @Test
    void aPluginThatCannotTakeEffectIsNamedAndTheSizerStillBuilds() {
        assertThat(loggedBuilding(
                        builder -> builder.edgeMethod(EdgeMethod.CONTOUR).edgeRefiner(EdgeRefiner.sobel())))
                .contains("WARN", "edgeRefiner", "CONTOUR");
        assertThat(loggedBuilding(builder -> builder.pixelsPerCm(50).cardDetector(CardDetector.standard())))
                .contains("WARN", "cardDetector", "pixelsPerCm");
        assertThat(loggedBuilding(
                        builder -> builder.edgeRefiner(EdgeRefiner.sobel()).cardDetector(CardDetector.standard())))
                .doesNotContain("WARN");
    }

    @Test
    void theManualHasTheBudgetThatItsCommandPrints() throws Exception {
        String property = "-Dorg.slf4j.simpleLogger.log.io.github.ringsizer.budget=debug";
        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        property,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "--input",
                        "../samples/hand.jpg")
                .redirectErrorStream(true)
                .start();
        String printed = new String(command.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String manual = Files.readString(Path.of("../docs/error-budget.md"));

        assertThat(manual).contains(property);
        assertThat(budgetIn(manual))
                .hasSizeGreaterThan(5)
                .containsOnlyKeys(budgetIn(printed).keySet());
        // Another processor rounds the networks' sums differently.
        budgetIn(printed)
                .forEach((source, mm) ->
                        assertThat(budgetIn(manual).get(source)).as(source).isCloseTo(mm, within(0.003)));
    }

    private static Map<String, Double> budgetIn(String text) {
        return Pattern.compile("(?m)^\\| (.+ \\|.*) \\| (\\d\\.\\d{3}) \\|$")
                .matcher(text)
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> Double.valueOf(row.group(2))));
    }

    private static String loggedBuilding(UnaryOperator<RingSizerBuilder> change) {
        PrintStream standard = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            change.apply(RingSizer.builder().handLandmarker(photo -> List.of()))
                    .build()
                    .close();
        } finally {
            System.setErr(standard);
        }
        return log.toString(StandardCharsets.UTF_8);
    }
}
