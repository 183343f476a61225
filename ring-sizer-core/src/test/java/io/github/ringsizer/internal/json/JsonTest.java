package io.github.ringsizer.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Refiners;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated
class JsonTest {
    private static final String[] ALWAYS = {
        "finger_outer_diameter_cm", "confidence", "scale_px_per_cm", "quality_flags", "fail_reason"
    };

    @Test
    void aSuccessCarriesTheMeasurementsFigures() {
        Measurement result = Fixtures.measure(Fixtures.builder().edgeMethod(EdgeMethod.COMPARE));
        JsonObject json = JsonParser.parseString(result.toJson()).getAsJsonObject();

        assertThat(List.copyOf(json.keySet())).startsWith(ALWAYS).contains("hint", "warnings", "fallback_reason");
        assertThat(json.get("finger_outer_diameter_cm").getAsDouble())
                .isCloseTo(result.fingerOuterDiameterCm().orElseThrow(), within(5e-4));
        assertThat(json.get("uncorrected_diameter_cm").getAsDouble())
                .isGreaterThan(json.get("finger_outer_diameter_cm").getAsDouble());
        assertThat(json.get("uncertainty_cm").getAsDouble()).isBetween(0.01, 0.06);
        assertThat(json.get("silhouette_width_px").getAsDouble())
                .isCloseTo(result.silhouetteWidthPx().orElseThrow(), within(0.05));
        assertThat(json.get("finger").getAsString()).isEqualTo("index");
        assertThat(json.get("confidence_level").getAsString()).isEqualTo("HIGH");
        assertThat(json.get("quality_flags"))
                .hasToString("{\"card_detected\":true,\"finger_detected\":true,\"view_angle_ok\":true}");
        assertThat(json.getAsJsonArray("zone_center_px")).hasSize(2);
        assertThat(json.getAsJsonArray("card_corners_px")).hasSize(4);
        assertThat(json.getAsJsonObject("method_comparison").keySet())
                .containsExactly("contour", "sobel", "difference", "recommendation");
    }

    @Test
    void aFailureHasNullsWhereNothingIsKnown() {
        assertThat(Fixtures.measure(Fixtures.builder(), new byte[0]).toJson())
                .startsWith(
                        "{\"finger_outer_diameter_cm\":null,\"confidence\":null,\"scale_px_per_cm\":null,\"quality_flags\":"
                                + "{\"card_detected\":false,\"finger_detected\":false,\"view_angle_ok\":false},\"fail_reason\":\"image_unreadable\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void isTheSameInEveryLocale(String tag) {
        RingSizerBuilder builder = Fixtures.truthful().edgeRefiner(Refiners.onEveryThirdRow());
        String expected = Fixtures.measure(builder).toJson();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(Fixtures.measure(builder).toJson()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }
}
