package io.github.ringsizer.examples.cli;

import static io.github.ringsizer.examples.cli.Run.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void aMissingInputIsWrongUsage() {
        assertThat(Run.of().status()).isEqualTo(2);
        assertThat(Run.of("--input", folder.resolve("gone.jpg")).err()).contains("No such file");
        assertThat(Run.of("--input", folder).err()).contains("image extension");
    }
}
