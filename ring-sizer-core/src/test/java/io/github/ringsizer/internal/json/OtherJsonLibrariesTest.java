package io.github.ringsizer.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import io.github.ringsizer.testing.Fixtures;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

class OtherJsonLibrariesTest {
    private static final RingSizer SIZER = Fixtures.truthful()
            .edgeMethod(EdgeMethod.COMPARE)
            .sizeChart(SizeChart.of(List.of(new SizeChart.Entry("M", 18), new SizeChart.Entry("L", 20))))
            .build();
    private static final Measurement RESULT = SIZER.measure(Fixtures.SCENE.jpeg());
    private static final CombinedMeasurement COMBINED = SIZER.combine(List.of(RESULT, SIZER.measure(new byte[0])));

    @Test
    void eachWritesOurJsonWithNoSetUp() throws IOException {
        JsonObject json = JsonParser.parseString(RESULT.toJson()).getAsJsonObject();
        JsonObject ring = json.getAsJsonObject("ring_size").deepCopy();
        JsonElement chart = ring.remove("chart");
        Map<Object, Object> expected = Map.of(
                RESULT,
                json,
                COMBINED,
                COMBINED,
                RESULT.ringSize().orElseThrow(),
                ring,
                RESULT.chartMatch().orElseThrow(),
                chart,
                RESULT.methodComparison().orElseThrow(),
                json.get("method_comparison"),
                SizeSystem.UK.sizeOf(17.3),
                "\"N½\"",
                SizeSystem.US.sizeOf(40),
                "null");

        for (Map.Entry<Object, Object> pair : expected.entrySet()) {
            assertThat(List.of(
                            new ObjectMapper().writeValueAsString(pair.getKey()),
                            new JsonMapper().writeValueAsString(pair.getKey()),
                            JsonParser.parseString(new Gson().toJson(pair.getKey()))
                                    .toString()))
                    .containsOnly(pair.getValue().toString());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NON_NULL", "NON_ABSENT", "NON_EMPTY", "NON_DEFAULT"})
    void textWithoutItsNullOrEmptyValuesReadsBackEqual(JsonInclude.Include inclusion) throws IOException {
        ObjectMapper two = new ObjectMapper().setDefaultPropertyInclusion(inclusion);
        JsonMapper three = JsonMapper.builder()
                .changeDefaultPropertyInclusion(any -> JsonInclude.Value.construct(inclusion, inclusion))
                .build();
        Measurement refused = COMBINED.measurements().get(1);
        for (Object result : List.of(RESULT, refused, COMBINED, SIZER.combine(List.of(refused)))) {
            for (String text : List.of(two.writeValueAsString(result), three.writeValueAsString(result))) {
                Object read =
                        result instanceof Measurement ? Measurement.fromJson(text) : CombinedMeasurement.fromJson(text);
                assertThat(text).doesNotContain(":null");
                assertThat(read).isEqualTo(result).hasToString(result.toString());
                assertThat(two.readValue(text, result.getClass())).isEqualTo(result);
            }
        }
    }

    @Test
    void eachReadsAResultBack() throws IOException {
        for (Object result : List.of(RESULT, COMBINED)) {
            assertThat(List.of(
                            new ObjectMapper().readValue(result.toString(), result.getClass()),
                            new JsonMapper().readValue(result.toString(), result.getClass()),
                            new Gson().fromJson(result.toString(), result.getClass())))
                    .containsOnly(result);
        }
    }
}
