package io.github.ringsizer.hand;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MediaPipeLandmarkerTest {
    private static final HandLandmarker LANDMARKER = HandLandmarker.mediaPipe();

    @AfterAll
    static void close() {
        LANDMARKER.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"red-card-flash.jpg", "palm-up-shadows.jpg", "palm-down-shadows.jpg"})
    void agreesWithMediaPipeItself(String name) throws IOException {
        List<Point> expected = JsonParser.parseString(Files.readString(Shared.photo("landmarks.json")))
                .getAsJsonObject()
                .getAsJsonArray(name)
                .asList()
                .stream()
                .map(JsonElement::getAsJsonArray)
                .map(xy -> new Point(xy.get(0).getAsDouble(), xy.get(1).getAsDouble()))
                .toList();

        List<Hand> hands = LANDMARKER.detect(PhotoSource.of(Shared.photo(name)).read());

        assertThat(hands).hasSize(1);
        double meanError = IntStream.range(0, 21)
                        .mapToDouble(i -> hands.get(0).landmarks().get(i).distanceTo(expected.get(i)))
                        .sum()
                / 21;
        assertThat(meanError / expected.get(0).distanceTo(expected.get(9))).isLessThan(0.03);
    }
}
