package io.github.ringsizer.examples.cli;

import static io.github.ringsizer.examples.cli.Run.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureCommandTest {
    @TempDir
    Path folder;

    @Test
    void measuresTheSample() {
        Run run = Run.of("--input", SAMPLE);

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("finger_outer_diameter_cm").getAsDouble()).isCloseTo(1.8, within(0.02));
    }

    @Test
    void writesJsonAndPicturesIntoNewFolders() throws IOException {
        Run run = Run.of(
                "--input",
                SAMPLE,
                "--output",
                folder.resolve("a/b/result.json"),
                "--debug",
                folder.resolve("c/overlay.png"),
                "--finger-index",
                "ring",
                "--edge-method",
                "compare",
                "--axis-method",
                "median_direction",
                "--sobel-kernel-size",
                "5",
                "--sobel-threshold",
                "10",
                "--no-subpixel");

        assertThat(run).isEqualTo(new Run(0, "", ""));
        assertThat(Files.readString(folder.resolve("a/b/result.json")))
                .contains("\"finger\": \"ring\"", "method_comparison");
        assertThat(folder.resolve("c/overlay.png")).isNotEmptyFile();
        assertThat(folder.resolve("c/edge_refinement_debug").toFile().list()).hasSize(12);
    }

    @Test
    void aFolderGivesALineForEachImageAndNoBadFileStopsIt() throws IOException {
        Files.createFile(folder.resolve("a-empty.png"));
        Files.copy(SAMPLE, folder.resolve("b \"quoted\".JPG"));
        Files.createSymbolicLink(folder.resolve("c-dangling.jpg"), folder.resolve("gone"));
        Files.writeString(folder.resolve("d\033[2J.jpeg"), "text");
        Files.writeString(folder.resolve("notes.txt"), "text");
        Files.createDirectory(folder.resolve("e.jpg"));

        Run run = Run.of("--input", folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.lines())
                .extracting(line -> line.get("file").getAsString())
                .containsExactly("a-empty.png", "b \"quoted\".JPG", "c-dangling.jpg", "d\033[2J.jpeg");
        assertThat(run.lines())
                .extracting(line -> line.get("fail_reason").toString())
                .containsExactly("\"image_unreadable\"", "null", "\"image_unreadable\"", "\"image_unreadable\"");
        assertThat(run.lines().get(2).get("fail_detail").getAsString()).contains("no such file");
        assertThat(run.err()).contains("[2/4] b", "1 of 4 measured").doesNotContain("\033", "Exception");
    }

    @ParameterizedTest
    @CsvSource({
        "--finger-index,thumb,thumb",
        "--sobel-kernel-size,4,sobelKernelSize",
        "--px-per-cm,-3,pixelsPerCm",
        "--sobel-threshold,NaN,NaN",
        "--colour,red,--colour",
        "--calibration,1,slope",
        "--allowance,9,allowanceMm",
        "--chart,gone.csv,no such file",
        "--output,../samples/hand.jpg,would replace",
        "--debug,../samples,is a folder"
    })
    void wrongUsageIsNamed(String flag, String value, String message) {
        Run run = Run.of("--input", SAMPLE, flag, value);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void aFlagBeforeACommandIsNotIgnored() {
        Run run = Run.of("--px-per-cm", 60, "evaluate", "--input", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Put --px-per-cm after evaluate");
    }

    @Test
    void aMissingInputIsWrongUsage() {
        assertThat(Run.of().status()).isEqualTo(2);
        assertThat(Run.of("--input", "").err()).contains("the path is empty");
        assertThat(Run.of("--input", folder.resolve("gone.jpg")).err()).contains("No such file");
        assertThat(Run.of("--input", folder).err()).contains("image extension");
    }

    @Test
    void allFingersGiveAnArrayAndAFolderOfPicturesEach() {
        Run run = Run.of("--input", SAMPLE, "--finger-index", "all", "--debug", folder.resolve("overlay.png"));

        assertThat(JsonParser.parseString(run.out()).getAsJsonArray())
                .extracting(result -> result.getAsJsonObject().get("finger").getAsString())
                .containsExactly("index", "middle", "ring", "pinky");
        assertThat(folder.resolve("pinky/overlay.png")).isNotEmptyFile();
    }

    @Test
    void combinesPhotosAndNamesTheOutlier() throws IOException {
        Files.copy(SAMPLE, folder.resolve("a.jpg"));
        BufferedImage image = ImageIO.read(SAMPLE.toFile());
        // A mere copy would count as the same photo.
        ImageIO.write(image, "jpeg", folder.resolve("c.jpg").toFile());
        BufferedImage enlarged = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        enlarged.createGraphics().drawImage(image, 0, 0, image.getWidth() * 11 / 10, image.getHeight() * 11 / 10, null);
        ImageIO.write(enlarged, "jpeg", folder.resolve("b.jpg").toFile());

        Run run = Run.of("--input", folder, "--combine", "--px-per-cm", 50);

        assertThat(run.json().get("outliers")).hasToString("[1]");
        assertThat(run.json().getAsJsonArray("measurements").get(1).toString()).contains("\"file\":\"b.jpg\"");
        assertThat(run.err()).contains("Dropped as an outlier: b.jpg");
        assertThat(Run.of("--input", folder, "--combine", "--finger-index", "auto")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void takesAShopsChartFitAndCalibration() throws IOException {
        Path chart = Files.writeString(
                folder.resolve("chart.csv"), "Label;Inner diameter (mm)\nS;18,0\n\"M, [wide]\";19,0\nL;20,0\n");

        Run run = Run.of(
                "--input",
                SAMPLE,
                "--chart",
                chart,
                "--knuckle-factor",
                0,
                "--allowance",
                0.2,
                "--band-width",
                7,
                "--calibration=1,0.5,0.1");

        JsonObject ring = run.json().getAsJsonObject("ring_size");
        assertThat(ring.get("inner_diameter_mm").getAsDouble()).isCloseTo(19, within(0.2));
        assertThat(ring.getAsJsonObject("chart").get("best").getAsString()).isEqualTo("M, [wide]");
    }
}
