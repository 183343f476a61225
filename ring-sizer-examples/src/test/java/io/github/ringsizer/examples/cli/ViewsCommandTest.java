package io.github.ringsizer.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewsCommandTest {
    /** Three rendered views of one arched hand, with their truth. */
    private static final Path VIEWS = Path.of("../samples/views");

    @Test
    void aFolderOfViewsGivesOneAnswerAndItsPictures(@TempDir Path folder) throws IOException {
        Run run = Run.of("--views", "--input", VIEWS, "--debug", folder.resolve("views.png"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("finger_outer_diameter_cm").getAsDouble()).isCloseTo(1.8, within(0.025));
        assertThat(run.json().keySet()).contains("finger_height_mm", "focal_length_35mm");
        assertThat(run.json()
                        .getAsJsonArray("measurements")
                        .get(1)
                        .getAsJsonObject()
                        .get("file")
                        .getAsString())
                .isEqualTo("hand-b.jpg");
        assertThat(ImageIO.read(folder.resolve("views.png").toFile()).getWidth())
                .isEqualTo(1400);
        assertThat(folder.resolve("hand-c.jpg.debug/views.png")).exists();
    }

    @Test
    void allFingersGiveAnArray() {
        assertThat(JsonParser.parseString(Run.of("--views", "--input", VIEWS, "--finger-index", "all")
                                .out())
                        .getAsJsonArray())
                .hasSize(4);
    }

    @Test
    void wrongUsageSaysWhy() {
        Map.of(
                        Run.of("--views", "--input", Run.SAMPLE),
                        "2 to 12",
                        Run.of("--views", "--combine", "--input", VIEWS),
                        "not both",
                        Run.of("--views", "--px-per-cm", 50, "--input", VIEWS),
                        "need the card")
                .forEach((run, reason) -> {
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(reason);
                });
    }

    @Test
    void evaluateScoresEachGroupOnce(@TempDir Path folder) {
        Run run = Run.of("evaluate", "--views", "--input", VIEWS, "--plot", folder.resolve("plot.svg"));

        assertThat(run.out()).containsPattern("Measured +1 of 1").containsPattern("Mean error +0.[012]");
    }

    @Test
    void oneRowStandsForTheViewsThatShareItsName(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("truth.csv"), "file,index_mm\nhand-b.jpg,18");
        Run run = Run.of("evaluate", "--views", "--input", VIEWS, "--truth", table, "--plot", folder.resolve("a.svg"));

        assertThat(run.out())
                .containsPattern("Measured +1 of 1")
                .isEqualTo(Run.of(
                                "evaluate",
                                "--views",
                                "--input",
                                VIEWS,
                                "--fingers",
                                "index",
                                "--plot",
                                folder.resolve("b.svg"))
                        .out());
    }

    @Test
    void evaluateNamesAGroupOfTwoHandsAndMeasuresAGroupOfOnePhoto(@TempDir Path folder) throws IOException {
        Path table =
                Files.writeString(folder.resolve("truth.csv"), "file,index_mm,group\nhand-a.jpg,18,\nhand-b.jpg,19,");
        Object[] command = {
            "evaluate", "--views", "--input", VIEWS, "--truth", table, "--plot", folder.resolve("plot.svg")
        };
        Run mixed = Run.of(command);
        Files.writeString(table, "file,index_mm,group\nhand-a.jpg,18,one\nhand-b.jpg,18,two");

        assertThat(mixed.status()).isEqualTo(2);
        assertThat(mixed.err()).contains("different widths");
        assertThat(Run.of(command).out()).containsPattern("Measured +2 of 2");
    }
}
