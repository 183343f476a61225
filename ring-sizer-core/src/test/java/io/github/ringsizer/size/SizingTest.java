package io.github.ringsizer.size;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static io.github.ringsizer.testing.Fixtures.builder;
import static io.github.ringsizer.testing.Fixtures.measure;
import static io.github.ringsizer.testing.Fixtures.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Fixtures;
import io.github.ringsizer.testing.Refiners;
import io.github.ringsizer.testing.scene.RenderedScene;
import io.github.ringsizer.testing.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizingTest {
    private static final RingFit ROUND = RingFit.defaults().withSpreadMm(0);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theKnuckleIsRightAndDecidesTheRingOnlyWhereItNeedsMore(boolean bony) {
        List<Double> errors = new ArrayList<>();
        // These fingers are round, as a fit with one spread takes them.
        try (RingSizer sizer = builder().ringFit(ROUND).build()) {
            for (int seed = 0; seed < 4; seed++) {
                Scene plan = Scene.seeded(6000 + seed).size(1536, 2048);
                RenderedScene scene = (bony ? plan.bony() : plan.fleshy()).render();
                for (Measurement result : sizer.measureAll(PhotoSource.of(scene.jpeg()))) {
                    errors.add(
                            Math.abs(10 * result.knuckleDiameterCm().orElseThrow() - scene.knuckleMm(result.finger())));
                    assertThat(result.ringSize().orElseThrow().innerDiameterMm())
                            .isCloseTo(
                                    Math.max(scene.widthMm(result.finger()), 0.95 * scene.knuckleMm(result.finger())),
                                    within(0.5));
                }
            }
        }
        assertThat(errors.stream().mapToDouble(e -> e).average().orElseThrow()).isLessThanOrEqualTo(0.3);
    }

    @Test
    void allFingersShareOnePassAndFailAlone() {
        AtomicInteger searches = new AtomicInteger();
        PhotoSource source =
                PhotoSource.of(Fixtures.EASY.curled(Finger.RING).render().jpeg());
        try (RingSizer sizer = builder()
                .handLandmarker(photo -> {
                    searches.incrementAndGet();
                    return Fixtures.LANDMARKER.detect(photo);
                })
                .build()) {
            List<Measurement> all = sizer.measureAll(source);

            assertThat(searches).hasValue(1);
            assertThat(all)
                    .extracting(Measurement::finger)
                    .containsExactly(Finger.INDEX, Finger.MIDDLE, Finger.RING, Finger.PINKY);
            assertThat(all).extracting(Measurement::isMeasured).containsExactly(true, true, false, true);
            assertThat(all.get(1).fingerOuterDiameterCm())
                    .isEqualTo(sizer.measure(source, Finger.MIDDLE).fingerOuterDiameterCm());
        }
    }

    @Test
    void fitChartAndCalibrationReachTheResult() {
        double plain = millimetres(measure(builder()));
        SizeChart chart =
                SizeChart.of(List.of(new SizeChart.Entry("near", plain + 1.1), new SizeChart.Entry("far", plain)));

        Measurement result = measure(builder()
                .calibration(Calibration.of(1, 0.5, 0.45))
                .ringFit(ROUND.withKnuckleFactor(0).withAllowanceMm(0.25))
                .sizeChart(chart));

        assertThat(millimetres(result)).isCloseTo(plain + 0.5, within(1e-9));
        assertThat(result.uncertaintyCm().orElseThrow()).isCloseTo(1.96 * 0.045, within(1e-9));
        assertThat(result.warnings()).containsExactly(Warning.WIDE_INTERVAL);
        assertThat(result.ringSize().orElseThrow().innerDiameterMm()).isCloseTo(plain + 0.75, within(1e-9));
        assertThat(result.toJson())
                .contains("\"chart\":{\"best\":\"near\",\"best_chance\":0.6", "\"runner_up\":\"far\"");
    }

    @Test
    void jsonGivesEachSystemsSizeAndRangeOrSaysThatThereIsNone() {
        double widthPx = measure(builder()).silhouetteWidthPx().orElseThrow();
        Function<Double, JsonObject> ring = mm -> JsonParser.parseString(
                        measure(builder().pixelsPerCm(10 * widthPx / mm).ringFit(ROUND.withKnuckleFactor(0)))
                                .toJson())
                .getAsJsonObject()
                .getAsJsonObject("ring_size");

        assertThat(ring.apply(17.8).toString())
                .contains(
                        "\"inner_diameter_mm\":17.80",
                        "\"us\":\"7.5\",\"us_range\":[\"7\",\"8\"]",
                        "\"iso\":\"56\"",
                        "\"uk\":\"O½\"",
                        "\"jp\":\"15\"",
                        "\"it\":\"16\"",
                        "\"hk\":\"17\"",
                        "\"in\":\"16\"",
                        "\"br\":\"16\"",
                        "\"diameter\":\"18\"",
                        "\"out_of_range\":{}");
        assertThat(ring.apply(12.4).toString())
                .contains("\"us\":\"1\"", "\"iso\":null", "\"out_of_range\":{\"iso\":\"below\",\"jp\":\"below\",");
    }

    @Test
    void aCalibrationCannotMakeAnImpossibleWidth() {
        double widthPx = measure(builder()).silhouetteWidthPx().orElseThrow();

        assertThat(measure(builder().pixelsPerCm(widthPx / 0.9).calibration(Calibration.of(1.5, -9, 0)))
                        .failReason())
                .contains(FailReason.WIDTH_MEASUREMENT_FAILED);
    }

    @Test
    void aKnuckleWithoutEdgesLeavesTheRingToTheZone() {
        Measurement result =
                measure(builder().edgeMethod(EdgeMethod.SOBEL).edgeRefiner(Refiners.onlyInTheZone()), SCENE.jpeg());

        assertThat(result.knuckleDiameterCm()).isEmpty();
        assertThat(result.ringSize().orElseThrow().innerDiameterMm()).isCloseTo(millimetres(result), within(1e-9));
    }

    @Test
    void aStoredResultIsSizedForAnotherRingAsItsPhotoWouldBe() {
        RingFit wide = RingFit.defaults().withBandWidthMm(8).withAllowanceMm(0.2);
        try (RingSizer sizer = Fixtures.truthful().build()) {
            CombinedMeasurement stored = CombinedMeasurement.fromJson(
                    sizer.combine(List.of(sizer.measure(Fixtures.SCENE.jpeg()))).toJson());
            CombinedMeasurement refitted = sizer.refit(stored, wide);

            assertThat(refitted.ringSize().orElseThrow().innerDiameterMm())
                    .isGreaterThan(stored.ringSize().orElseThrow().innerDiameterMm() + 0.25)
                    .isCloseTo(
                            Fixtures.measure(Fixtures.truthful().ringFit(wide))
                                    .ringSize()
                                    .orElseThrow()
                                    .innerDiameterMm(),
                            within(0.02));
            assertThat(refitted.fingerOuterDiameterCm()).isEqualTo(stored.fingerOuterDiameterCm());
            assertThat(refitted.confidence()).isEqualTo(stored.confidence());
        }
    }
}
