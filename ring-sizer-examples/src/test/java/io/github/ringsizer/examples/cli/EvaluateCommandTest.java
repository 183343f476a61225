package io.github.ringsizer.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void photos() throws IOException {
        Files.copy(Run.SAMPLE, folder.resolve("a<b>&.jpg"));
        Files.createFile(folder.resolve("empty.jpg"));
    }

    @Test
    void printsTheFiguresAndDrawsEachMeasuredFinger() throws Exception {
        double index = 10
                * Run.of("--input", Run.SAMPLE)
                        .json()
                        .get("finger_outer_diameter_cm")
                        .getAsDouble();
        double ring = 10
                * Run.of("--input", Run.SAMPLE, "--finger-index", "ring")
                        .json()
                        .get("finger_outer_diameter_cm")
                        .getAsDouble();

        Run run = evaluate(
                "file\tindex_mm\tring_mm\na<b>&.jpg\t" + (index + 1) + "\t" + (ring - 0.2) + "\nempty.jpg\t18\t\n",
                "UTF-8");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .containsIgnoringWhitespaces(
                        "Measured 2 of 3 (66.7%)", "image_unreadable 1", "Interval coverage 50.0%", "1 over 0.8 mm");
        assertThat(figure(run, "Bias")).isCloseTo(-0.4, within(0.01));
        assertThat(figure(run, "Mean error")).isCloseTo(0.6, within(0.01));
        assertThat(figure(run, "95th-percentile error")).isCloseTo(1.0, within(0.01));
        var titles = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("plot.svg").toFile())
                .getElementsByTagName("title");
        assertThat(titles.getLength()).isEqualTo(2);
        assertThat(titles.item(0).getTextContent()).isEqualTo("a<b>&.jpg, index");
    }

    @Test
    void tapeReadingsAreScoredInSizes() throws IOException {
        ToDoubleFunction<String> girth = finger -> Math.PI
                * Run.of("--input", Run.SAMPLE, "--finger-index", finger)
                        .json()
                        .getAsJsonObject("ring_size")
                        .get("inner_diameter_mm")
                        .getAsDouble();
        // One US size is 2.55 mm of girth.
        Run run = evaluate(
                "file\tfinger\tgirth_mm\na<b>&.jpg\tindex\t" + girth.applyAsDouble("index") + "\na<b>&.jpg\tmiddle\t"
                        + (girth.applyAsDouble("middle") + 2.55) + "\na<b>&.jpg\tring\t"
                        + (girth.applyAsDouble("ring") - 5.1) + "\n",
                "UTF-8");

        assertThat(run.out())
                .as(run.err())
                .containsIgnoringWhitespaces(
                        "3 of 3 sized, in US sizes",
                        "exact size 33.3%",
                        "within one size 66.7%",
                        "ring 1, diameter off by 1.6")
                .doesNotContain("Calibration");
        assertThat(evaluate("file,ring_mm,Ring girth (mm)\na<b>&.jpg,17.5,56\n", "UTF-8")
                        .out())
                .contains("Mean error", "Tape readings");
        assertThat(evaluate("file,ring_girth_mm\na<b>&.jpg,18\n", "UTF-8").err())
                .contains("line 2", "from 25 to 110");
    }

    @Test
    void readsTheTableAsSpreadsheetsSaveIt() throws IOException {
        String expected =
                evaluate("file\tindex_mm\na<b>&.jpg\t18.25\n", "UTF-8").out();

        assertThat(expected).contains("1 of 1");
        assertThat(evaluate("file,index_mm,note\na<b>&.jpg,18.25,caf\u00e9\n", "windows-1252")
                        .out())
                .isEqualTo(expected);
        assertThat(evaluate(
                                "\uFEFFsep=;\r\nCalipers, March;\r\n;\r\nFile;Index (mm)\r\na<b>&.jpg ;18,25\r\n;\r\n",
                                "UTF-8")
                        .out())
                .isEqualTo(expected);
        assertThat(evaluate("\"file\",\"index_mm\",\n\"a<b>&.jpg\",\"18,25 mm\",\n", "UTF-16")
                        .out())
                .isEqualTo(expected);
        assertThat(evaluate("finger\twidth_mm\tfile\rIndex\t18.25\ta<b>&.jpg", "UTF-16LE")
                        .out())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "file,index_mm/empty.jpg,1.82 # line 2: index_mm is \"1.82\"",
                "file,index_mm//empty.jpg,wide # line 3: index_mm is \"wide\"",
                "file,index_mm/empty.jpg,18,2 # line 2: there are more cells",
                "file,index_mm/gone.jpg,18 # no photo \"gone.jpg\"",
                "file,index_mm/empty.jpg,18/empty.jpg,19 # line 3: empty.jpg already has",
                "file,index_mm,index_mm/empty.jpg,18,19 # there twice",
                "file,finger,width_mm/empty.jpg,thumb,18 # finger is \"thumb\"",
                "file,index_mm/\"empty.jpg,18 # never closed",
                "file,index_mm/\u00f0\u00f3\u00ea\u00e0.jpg,18 # line 2: the text is in a legacy code page",
                "file,size/empty.jpg,7 # has no widths",
                "photo,index_mm/empty.jpg,18 # no header"
            })
    void aBadTableIsWrongUsageWithItsCause(String table, String message) throws IOException {
        Run run = evaluate(table.replace('/', '\n'), "windows-1252");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    private Run evaluate(String table, String charset) throws IOException {
        Files.writeString(folder.resolve("truth.tsv"), table, Charset.forName(charset));
        return Run.of("evaluate", "--input", folder, "--plot", folder.resolve("plot.svg"));
    }

    private static double figure(Run run, String label) {
        return run.out()
                .lines()
                .filter(line -> line.startsWith(label))
                .mapToDouble(line ->
                        Double.parseDouble(line.substring(label.length()).replace("mm", "")))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void printsACalibrationOrWhyThereIsNone() throws IOException {
        Files.copy(Run.SAMPLE, folder.resolve("b.jpg"));
        String header = "file,index_mm,middle_mm,ring_mm,pinky_mm\n";
        String halfAMillimetreMore = ",18.5,18.6,17.5,15.9\n";

        assertThat(evaluate(header + "b.jpg" + halfAMillimetreMore, "UTF-8").out())
                .contains("needs 8 pairs, but got 4");
        String report = evaluate(header + "b.jpg" + halfAMillimetreMore + "a<b>&.jpg" + halfAMillimetreMore, "UTF-8")
                .out();
        Run calibrated = Run.of(
                "--input",
                Run.SAMPLE,
                report.substring(report.indexOf("--calibration=")).strip());
        assertThat(report).contains("leave-one-out error 0.");
        assertThat(calibrated.json().get("finger_outer_diameter_cm").getAsDouble())
                .isCloseTo(1.85, within(0.015));
    }
}
