package io.github.ringsizer.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RingCommandTest {
    private static final Path PHOTOS = Path.of("../samples/ring");

    @Test
    void aFolderOfPhotosGivesOneSizeAndAPictureOfEach(@TempDir Path folder) {
        Run run = Run.of("ring", "--input", PHOTOS, "--debug", folder.resolve("ring.png"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().keySet()).contains("confidence_level", "fail_reason", "hint", "warnings");
        assertThat(run.json()
                        .getAsJsonObject("ring_size")
                        .get("inner_diameter_mm")
                        .getAsDouble())
                .isCloseTo(15.99, within(0.15));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("ring-0.png", "ring-1.png", "ring-2.png");
    }

    @Test
    void aPhotoOfAHandIsRefusedInTheShoppersLanguage() {
        Run run = Run.of("ring", "--input", Run.SAMPLE, "--locale", "fr");

        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("ring_not_detected", "Posez la bague");
    }

    @Test
    void wrongUsageSaysWhy(@TempDir Path folder) throws IOException {
        Path photo = Files.copy(PHOTOS.resolve("ring-a.jpg"), folder.resolve("ring.jpg"));

        Map.of(
                        Run.of("ring"),
                        "--input",
                        Run.of("ring", "--input", photo, "--px-per-cm", 50),
                        "needs the card",
                        Run.of("ring", "--input", photo, "--debug", photo),
                        "would replace")
                .forEach((run, reason) -> {
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(reason);
                });
    }
}
