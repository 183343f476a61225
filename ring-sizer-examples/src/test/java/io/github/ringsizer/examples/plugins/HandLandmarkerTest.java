package io.github.ringsizer.examples.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.photo.PhotoSource;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

class HandLandmarkerTest extends PluginContract<HandLandmarker> {
    HandLandmarkerTest() {
        super(HandLandmarker.class, RingSizerBuilder::handLandmarker);
    }

    @Override
    Stream<Named<HandLandmarker>> plugins() {
        Map<PhotoSource, String> json = new HashMap<>();
        sharesInEachView(photo -> LANDMARKER.detect(photo).get(0).landmarks())
                .forEach((view, shares) -> json.put(view, new Gson().toJson(shares)));
        return Stream.of(Named.of("default", LANDMARKER), Named.of("example", new BrowserLandmarks(json)));
    }

    @Override
    void assertHeeded(HandLandmarker plugin, SizingResult result) {
        assertThat(result.confidenceLevel()).contains(ConfidenceLevel.HIGH);
    }
}
