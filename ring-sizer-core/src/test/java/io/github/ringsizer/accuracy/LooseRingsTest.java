package io.github.ringsizer.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.RingMeasurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loose rings in the shared data. The ring networks were trained on none of it, nor on anything from its renderer. */
class LooseRingsTest {
    private static final RingSizer SIZER =
            RingSizer.builder().handLandmarker(photo -> List.of()).build();

    @AfterAll
    static void close() {
        SIZER.close();
    }

    @Test
    void pathTracedRingsFromThreeViewsAndFromOne() {
        List<Double> errors = new ArrayList<>();
        List<Double> halfWidths = new ArrayList<>();
        List<ConfidenceLevel> levels = new ArrayList<>();
        Shared.forEachHand("rings/rendered", (photos, row) -> {
            double truth = Double.parseDouble(row.get("inner_diameter_mm"));
            RingMeasurement views = SIZER.measureRing(photos);
            for (RingMeasurement result : List.of(views, SIZER.measureRing(photos.subList(0, 1)))) {
                RingSize size = result.ringSize().orElseThrow();
                assertThat(size.innerDiameterMm()).as(row.get("file")).isCloseTo(truth, within(size.uncertaintyMm()));
            }
            errors.add(Math.abs(views.measuredDiameterMm().orElseThrow() - truth));
            halfWidths.add(views.ringSize().orElseThrow().uncertaintyMm());
            levels.add(views.confidenceLevel().orElseThrow());
        });

        assertThat(mean(errors)).isLessThanOrEqualTo(0.15);
        assertThat(mean(halfWidths)).isLessThanOrEqualTo(0.45);
        assertThat((double) Collections.frequency(levels, ConfidenceLevel.HIGH))
                .isGreaterThanOrEqualTo(0.7 * levels.size());
    }

    @Test
    void realPhotosOfOneBandAgree() throws IOException {
        List<Double> diameters = photosIn("rings/real").stream()
                .map(file -> measure(file).measuredDiameterMm().orElseThrow())
                .toList();

        assertThat(diameters).hasSize(5);
        assertThat(Collections.max(diameters) - Collections.min(diameters)).isLessThanOrEqualTo(0.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cards", "photos", "lit/rooms", "quirks"})
    void noRingIsFoundAmongCardsAndHands(String folder) throws IOException {
        assertThat(photosIn(folder))
                .isNotEmpty()
                .filteredOn(file -> {
                    RingMeasurement result = measure(file);
                    return result.isMeasured() || result.failReason().equals(Optional.of(FailReason.SEVERAL_RINGS));
                })
                .isEmpty();
    }

    private static RingMeasurement measure(Path file) {
        return SIZER.measureRing(List.of(PhotoSource.of(file)));
    }

    private static List<Path> photosIn(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Shared.file(folder))) {
            return files.filter(file -> file.toString().endsWith(".jpg")).toList();
        }
    }

    private static double mean(List<Double> values) {
        return values.stream().mapToDouble(value -> value).average().orElseThrow();
    }
}
