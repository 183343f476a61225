package io.github.ringsizer.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdersCommandTest {
    private static final String RESULT = Run.of("--input", Run.SAMPLE).json().toString();

    @Test
    void ordersInSeveralSystemsGiveAFitThatCanBeUsed(@TempDir Path folder) throws IOException {
        // The sample's ring is US 8, or 18.1 mm; these shoppers kept one from 18.1 to 19.0.
        Files.writeString(folder.resolve("result.json"), RESULT);
        String inline = '"' + RESULT.replace("\"", "\"\"") + '"';
        String rows = "result.json;8.00E+00;\nresult.json;8½;\n" + inline
                + ";58;EU\nresult.json;r;uk\nresult.json;L;chart\nresult.json;;\n";
        Path table = Files.writeString(folder.resolve("orders.csv"), "Result;Kept size;System\n" + rows.repeat(8));
        Path chart = Files.writeString(folder.resolve("chart.csv"), "label,inner_diameter_mm\nM,17.7\nL,18.5\n");
        Run run = Run.of("evaluate", "--orders", table, "--system", "us", "--chart", chart);

        assertThat(run.out())
                .as(run.err())
                .containsPattern("Orders +40")
                .containsPattern("--allowance=0\\.[345]\\d --fit-spread=0\\.[012]");
        List<Object> again = new ArrayList<>(List.of("--input", Run.SAMPLE));
        again.addAll(List.of(run.out().split("to use them")[1].strip().split(" ")));
        assertThat(Run.of(again.toArray())
                        .json()
                        .getAsJsonObject("ring_size")
                        .get("inner_diameter_mm")
                        .getAsDouble())
                .isBetween(18.3, 18.7);
        assertThat(Run.of("--input", Run.SAMPLE, "--finger-fit=ring=0.1").err()).contains("such as ring=0.1,0.4");
        assertThat(Run.of("--input", Run.SAMPLE, "--fit-spread=0.6")
                        .json()
                        .getAsJsonObject("ring_size")
                        .get("uncertainty_mm")
                        .getAsDouble())
                .isGreaterThan(1.18);
    }

    @Test
    void returnsAndBandsGiveAFitThatAFileRestores(@TempDir Path folder) throws IOException {
        // On 8 mm bands, US 8 is always too tight and US 10 too loose, so the ring is near US 9, or 18.95 mm.
        Files.writeString(folder.resolve("result.json"), RESULT);
        String rows = "result.json;8;too_tight;8\nresult.json;10;Too loose;8,0 mm\nresult.json;9;;8\n";
        Path table = Files.writeString(
                folder.resolve("orders.csv"), "Result;Sent size;Returned;Band width (mm)\n" + rows.repeat(12));

        Run run = Run.of("evaluate", "--orders", table, "--system", "us");

        assertThat(run.out()).as(run.err()).containsPattern("Orders +36");
        Path fit = Files.writeString(
                folder.resolve("fit.json"),
                run.out().split("for --fit")[1].lines().findFirst().orElseThrow());
        assertThat(Run.of("--input", Run.SAMPLE, "--fit", fit, "--band-width", 8)
                        .json()
                        .getAsJsonObject("ring_size")
                        .get("inner_diameter_mm")
                        .getAsDouble())
                .isBetween(18.75, 19.15);
        assertThat(Run.of("--input", Run.SAMPLE, "--fit", table).err()).contains("orders.csv", "JSON");
        Files.writeString(table, "result;sent_size;returned\nresult.json;8;scratched");
        assertThat(Run.of("evaluate", "--orders", table, "--system", "us").err())
                .contains("line 2", "too_tight");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "result.json,8,us|30 orders",
                "result.json,8,|--system",
                "result.json,8¼,us|line 2",
                "none.json,8,us|beside the table",
                "{},8,us|no result",
                "result.json,8,mars|write us"
            })
    void whatCannotBeUsedIsNamed(String row, String problem, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("result.json"), RESULT);
        Run run = Run.of(
                "evaluate",
                "--orders",
                Files.writeString(folder.resolve("orders.csv"), "result,kept_size,system\n" + row));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(problem);
    }

    @Test
    void aTableOfTooManyOrdersIsRefused(@TempDir Path folder) throws IOException {
        Path table =
                Files.writeString(folder.resolve("orders.csv"), "result,kept_size\n" + "r.json,8\n".repeat(50_001));

        assertThat(Run.of("evaluate", "--orders", table).err()).contains("keep the latest 50000");
    }

    @Test
    void hintsFollowTheLocale(@TempDir Path folder) throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.jpg"));

        assertThat(Run.of("--input", empty, "--locale", "de_AT")
                        .json()
                        .get("hint")
                        .getAsString())
                .startsWith("Senden Sie");
        assertThat(Run.of("--input", empty, "--locale", "no such").status()).isEqualTo(2);
    }
}
