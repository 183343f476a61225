package io.github.ringsizer;

import static io.github.ringsizer.testing.Fixtures.measure;
import static io.github.ringsizer.testing.Fixtures.truthful;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.Calibration;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import io.github.ringsizer.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredResultsTest {
    private static final SizeChart CHART =
            SizeChart.of(List.of(new SizeChart.Entry("<S>", 12), new SizeChart.Entry("M", 13)));
    private static final RingSizer SIZER = truthful().build();
    private static final Measurement LIVE =
            measure(truthful().edgeMethod(EdgeMethod.COMPARE).sizeChart(CHART));
    private static final List<Measurement> SHOTS = List.of(
            LIVE,
            measure(truthful().calibration(Calibration.of(1, 0.13, 0))),
            SIZER.measure(new byte[0]),
            measure(truthful().calibration(Calibration.of(1, 2, 0))),
            measure(truthful().edgeMethod(EdgeMethod.CONTOUR), Fixtures.SCENE.image()));

    @Test
    void aStoredResultIsTheLiveOne() {
        for (Measurement live : SHOTS) {
            Measurement stored = Measurement.fromJson(live.toJson());

            assertThat(stored.toJson()).isEqualTo(live.toJson());
            assertThat(stored).isEqualTo(live).hasSameHashCodeAs(live);
            assertThat(stored.fingerOuterDiameterCm()).isEqualTo(live.fingerOuterDiameterCm());
            assertThat(stored.ringSize()).isEqualTo(live.ringSize());
            assertThat(stored.chartMatch()).isEqualTo(live.chartMatch());
            assertThat(stored.methodComparison()).isEqualTo(live.methodComparison());
            assertThat(stored.hint()).isEqualTo(live.hint());
        }
        assertThat(SHOTS).doesNotHaveDuplicates();
        assertThat(Measurement.fromJson(LIVE.toJson())
                        .chartMatch()
                        .orElseThrow()
                        .best()
                        .isAboveRange())
                .isTrue();
    }

    @Test
    void storedResultsCombineExactlyAsLiveOnes() {
        CombinedMeasurement live = SIZER.combine(SHOTS);
        CombinedMeasurement fromStored = SIZER.combine(
                SHOTS.stream().map(shot -> Measurement.fromJson(shot.toJson())).toList());

        assertThat(live.outlierIndices()).containsExactly(3);
        assertThat(fromStored.toJson()).isEqualTo(live.toJson());
        assertThat(CombinedMeasurement.fromJson(live.toJson()))
                .isEqualTo(live)
                .hasSameHashCodeAs(live)
                .hasToString(live.toJson());
    }

    @Test
    void aDatabaseMayReorderKeysAndRewriteNumbers() {
        Object asDoubles = new Gson().fromJson(LIVE.toJson(), TreeMap.class);

        assertThat(Measurement.fromJson(new Gson().toJson(asDoubles))).isEqualTo(LIVE);
        String reordered = LIVE.toJson().replaceFirst("\"chances\":\\{([^,]*),([^}]*)", "\"chances\":{$2,$1");
        assertThat(reordered).isNotEqualTo(LIVE.toJson());
        assertThat(Measurement.fromJson(reordered)).isEqualTo(LIVE).hasSameHashCodeAs(LIVE);
    }

    @ParameterizedTest
    @CsvSource({"0,zone", "1.2,knuckle"})
    void aResultRecordsItsReleaseItsFitAndWhatDecidedTheRing(double knuckleFactor, String place) throws IOException {
        RingFit fit = RingFit.defaults().withKnuckleFactor(knuckleFactor).withBandWidthMm(6);
        JsonObject json = JsonParser.parseString(
                        SIZER.refit(SIZER.combine(List.of(LIVE)), fit).toJson())
                .getAsJsonObject();

        assertThat(Files.readString(Path.of("pom.xml")))
                .contains("<version>" + json.get("release").getAsString() + "</version>");
        assertThat(RingFit.fromJson(json.get("ring_fit").toString())).isEqualTo(fit);
        assertThat(json.get("ring_decided_by").getAsString()).isEqualTo(place);
        assertThat(json.get("girth_method").getAsString()).isEqualTo("estimated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"measured", "refused", "compared-with-chart"})
    void theFirstReleasesTextIsReadWhole(String name) throws IOException {
        JsonObject old = JsonParser.parseString(released(name)).getAsJsonObject();
        Measurement read = Measurement.fromJson(released(name));

        assertThat(JsonParser.parseString(read.toJson())).isEqualTo(old);
        // What the getters hold, rather than the text that was kept.
        JsonObject known = JsonParser.parseString(read.knownTree().toString()).getAsJsonObject();
        assertThat(read.hint())
                .isEqualTo(Optional.of(old.remove("hint"))
                        .filter(JsonElement::isJsonPrimitive)
                        .map(JsonElement::getAsString));
        assertHolds(known, old);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.2.0/measured-with-learnt-fit",
                "0.2.0/refused-in-german",
                "0.2.0/views",
                "0.3.0/measured-with-finger-fit",
                "0.3.0/covered-in-french",
                "0.3.0/views"
            })
    void aLaterReleasesTextIsReadWhole(String name) throws IOException {
        String text = released(name);
        JsonObject old = JsonParser.parseString(text).getAsJsonObject();
        SizingResult read = SizingResult.fromJson(text);
        JsonObject known = ((AbstractResult) read).knownTree();

        assertThat(JsonParser.parseString(read.toString())).isEqualTo(old);
        // A stored sentence is given as it was, even where today's is worded differently.
        assertThat(read.hint()).isEqualTo(takeHint(old));
        if (name.endsWith("views")) {
            assertThat(read).isInstanceOf(CombinedMeasurement.class);
            // The command line added each photo's name, which only the text keeps.
            old.getAsJsonArray("measurements")
                    .forEach(shot -> shot.getAsJsonObject().remove("file"));
            assertThat(((CombinedMeasurement) read).measurements())
                    .map(Measurement::hint)
                    .isEqualTo(old.getAsJsonArray("measurements").asList().stream()
                            .map(shot -> takeHint(shot.getAsJsonObject()))
                            .toList());
        }
        assertHolds(JsonParser.parseString(known.toString()), old);
    }

    @Test
    void aFitThatTheSecondReleaseLearntGivesTheSizesThatItGaveThen() throws IOException {
        Measurement stored = Measurement.fromJson(released("0.2.0/measured-with-learnt-fit"));
        RingFit restored = RingFit.defaults().withAllowanceMm(0.3).withSpreadMm(0.35);
        try (RingSizer sizer = Fixtures.truthful().ringFit(restored).build()) {
            RingSize again = sizer.combine(List.of(stored)).ringSize().orElseThrow();

            assertThat(again.innerDiameterMm())
                    .isCloseTo(stored.ringSize().orElseThrow().innerDiameterMm(), within(1e-9));
            assertThat(again.uncertaintyMm())
                    .isCloseTo(stored.ringSize().orElseThrow().uncertaintyMm(), within(1e-9));
        }
        assertThat(Finger.values())
                .allSatisfy(finger -> assertThat(List.of(
                                restored.girthFactor(finger), restored.allowanceMm(finger), restored.spreadMm(finger)))
                        .containsExactly(1.0, 0.3, 0.35));
    }

    @Test
    void aFingersFitOfTheThirdReleaseGivesTheSizeThatItGaveThen() throws IOException {
        Measurement stored = Measurement.fromJson(released("0.3.0/measured-with-finger-fit"));

        try (RingSizer sizer = Fixtures.truthful()
                .ringFit(RingFit.defaults().withFinger(Finger.MIDDLE, 0.2, 0.3))
                .build()) {
            assertThat(sizer.combine(List.of(stored)).ringSize().orElseThrow())
                    .usingRecursiveComparison()
                    .withComparatorForType(new DoubleComparator(1e-9), Double.class)
                    .isEqualTo(stored.ringSize().orElseThrow());
        }
    }

    private static Optional<String> takeHint(JsonObject result) {
        return Optional.ofNullable(result.remove("hint"))
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString);
    }

    /** The getters give every value that was stored. Later releases may add keys. */
    private static void assertHolds(JsonElement known, JsonElement stored) {
        if (stored instanceof JsonObject object) {
            object.asMap()
                    .forEach((key, value) -> assertHolds(known.getAsJsonObject().get(key), value));
        } else if (stored instanceof JsonArray array) {
            assertThat(known.getAsJsonArray()).hasSameSizeAs(array);
            IntStream.range(0, array.size())
                    .forEach(i -> assertHolds(known.getAsJsonArray().get(i), array.get(i)));
        } else {
            assertThat(known).isEqualTo(stored);
        }
    }

    @Test
    void theFirstReleasesResultsDoNotNarrowEachOther() throws IOException {
        CombinedMeasurement old = CombinedMeasurement.fromJson(released("combined"));
        CombinedMeasurement again = SIZER.combine(old.measurements());

        assertThat(JsonParser.parseString(old.toJson())).isEqualTo(JsonParser.parseString(released("combined")));
        assertThat(old.uncertaintyCm().orElseThrow()).isCloseTo(0.041, within(1e-9));
        assertThat(old.hintCode()).contains("focal_length_assumed");
        assertThat(again.usedIndices()).containsExactly(0, 1, 2);
        assertThat(again.uncertaintyCm().orElseThrow()).isBetween(0.042, 0.056);
    }

    @Test
    void aRoundedFigureKeepsItsLevelAndItsSize() throws IOException {
        // US 8 ends at 18.339 mm.
        Measurement read = Measurement.fromJson(
                released("measured")
                        .replace("0.975", "0.850")
                        .replace("17.99", "18.34")
                        .replaceAll(
                                "(?s)\"us_range\".*\"out_of",
                                "\"us_range\":[\"7.5\",\"9\"],\"iso\":\"58\",\"iso_range\":[\"56\",\"59\"],\"uk\":\"Q\",\"uk_range\":[\"P\",\"R\"],\"jp\":\"17\",\"jp_range\":[\"16\",\"18\"],\"out_of"));

        assertThat(read.confidenceLevel()).contains(ConfidenceLevel.HIGH);
        assertThat(read.ringSize().orElseThrow().in(SizeSystem.US)).hasToString("8");
    }

    @Test
    void whatALaterReleaseAddsIsKeptAndStillCastsDoubt() {
        JsonObject later = changed("warnings", "[\"cold_hands\"]");
        later.addProperty("format_version", 7);
        later.addProperty("girth_cm", 5.6);
        later.addProperty("edge_method_used", "lidar");
        later.addProperty("hint_code", "cold_hands");
        later.addProperty("hint", "Warm your hands.");
        Measurement read = Measurement.fromJson(later.toString());

        assertThat(read.toJson()).isEqualTo(later.toString());
        assertThat(read.warnings()).containsExactly(Warning.UNKNOWN);
        assertThat(read.hintCode()).contains("cold_hands");
        assertThat(read.hint(Locale.GERMAN)).contains("Warm your hands.");
        assertThat(SIZER.combine(List.of(read)).confidenceLevel()).contains(ConfidenceLevel.MEDIUM);
        assertThat(Measurement.fromJson(SHOTS.get(2).toJson().replace("image_unreadable", "glove_worn"))
                        .failReason())
                .contains(FailReason.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "finger_outer_diameter_cm|-1.8|finger_outer_diameter_cm",
                "finger_outer_diameter_cm|2.5|exact",
                "finger_outer_diameter_cm|null|fail_reason",
                "fail_reason|\"too_dark\"|fail_reason",
                "confidence|1.5|confidence",
                "confidence|\"high\"|confidence",
                "confidence_level|\"LOW\"|confidence_level",
                "uncertainty_cm|1e999|uncertainty_cm",
                "exact|\"NaN 1 2\"|exact",
                "exact|null|exact",
                "ring_size|null|ring_size",
                "ring_size|{}|inner_diameter_mm",
                "warnings|[3]|warnings[0]",
                "card_corners_px|[[1,2]]|card_corners_px",
                "zone_center_px|[1]|zone_center_px",
                "format_version|0|format_version"
            })
    void anImpossibleValueIsNamed(String key, String value, String named) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Measurement.fromJson(changed(key, value).toString()))
                .withMessageContaining(named);
    }

    @Test
    void textThatIsNoResultIsRefused() {
        String combined = SIZER.combine(SHOTS).toJson();
        for (String text : List.of(
                "",
                "null",
                "[]",
                "{}",
                "{a:1}",
                LIVE.toJson() + "x",
                LIVE.toJson().substring(0, 200),
                "[".repeat(100_000),
                combined)) {
            assertThatIllegalArgumentException().isThrownBy(() -> Measurement.fromJson(text));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CombinedMeasurement.fromJson(LIVE.toJson()))
                .withMessageContaining("Measurement.fromJson");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CombinedMeasurement.fromJson(combined.replace("\"used\":[0", "\"used\":[2")))
                .withMessageContaining("used[0]");
    }

    private static JsonObject changed(String key, String value) {
        JsonObject json = JsonParser.parseString(LIVE.toJson()).getAsJsonObject();
        json.add(key, JsonParser.parseString(value));
        return json;
    }

    private static String released(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/released", name + ".json"));
    }
}
