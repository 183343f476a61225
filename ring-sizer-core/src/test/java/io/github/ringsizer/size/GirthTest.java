package io.github.ringsizer.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Shared;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GirthTest {
    private static final RingSizer SIZER = Fixtures.truthful().build();
    private static final PhotoSource PHOTO = PhotoSource.of(Fixtures.SCENE.jpeg());

    @ParameterizedTest
    @CsvSource({"INDEX,1.00,0.4", "MIDDLE,1.04,0.4", "RING,1.03,0.4", "PINKY,1.02,0.6"})
    void theRingFollowsFromTheGirthAndItsSpreadCostsNoConfidence(Finger finger, double factor, double spread) {
        Measurement single = SIZER.measure(PHOTO, finger);
        CombinedMeasurement result =
                SIZER.refit(SIZER.combine(List.of(single)), RingFit.defaults().withKnuckleFactor(0));
        double girth = Math.PI * factor * 10 * single.fingerOuterDiameterCm().orElseThrow();

        assertThat(single.fingerCircumferenceMm().orElseThrow()).isCloseTo(girth, within(1e-9));
        assertThat(JsonParser.parseString(result.toJson())
                        .getAsJsonObject()
                        .get("finger_circumference_mm")
                        .getAsDouble())
                .isCloseTo(girth, within(0.0051));
        assertThat(result.ringSize().orElseThrow().innerDiameterMm()).isCloseTo(girth / Math.PI, within(1e-9));
        assertThat(result.ringSize().orElseThrow().uncertaintyMm())
                .isCloseTo(Math.hypot(factor * 10 * result.uncertaintyCm().orElseThrow(), 1.96 * spread), within(1e-3));
        assertThat(single.confidenceLevel()).contains(ConfidenceLevel.HIGH);
    }

    @Test
    void threeViewsOfScannedHandsGiveTheTapesRing() {
        List<double[]> errorsAndHalfWidths = new ArrayList<>();
        try (RingSizer sizer = RingSizer.builder().build()) {
            Shared.forEachHand(
                    "views/scanned",
                    (photos, row) -> sizer.measureAllViews(photos).subList(0, 3).forEach(result -> {
                        double girth = Double.parseDouble(
                                row.get(result.finger().name().toLowerCase(Locale.ROOT) + "_girth_mm"));
                        RingSize ring = result.ringSize().orElseThrow();
                        errorsAndHalfWidths.add(
                                new double[] {Math.abs(ring.innerDiameterMm() - girth / Math.PI), ring.uncertaintyMm()
                                });
                    }));
        }

        assertThat(mean(errorsAndHalfWidths, pair -> pair[0])).isLessThanOrEqualTo(0.25);
        assertThat(mean(errorsAndHalfWidths, pair -> pair[0] <= pair[1] ? 1 : 0))
                .isGreaterThanOrEqualTo(0.9);
        assertThat(mean(errorsAndHalfWidths, pair -> pair[1])).isLessThanOrEqualTo(1);
    }

    private static double mean(List<double[]> pairs, ToDoubleFunction<double[]> figure) {
        return pairs.stream().mapToDouble(figure).average().orElseThrow();
    }
}
