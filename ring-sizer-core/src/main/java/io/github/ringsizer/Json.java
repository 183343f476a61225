package io.github.ringsizer;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.Size;
import io.github.ringsizer.size.SizeSystem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The JSON form of results. Its keys are part of the API. */
final class Json {
    private static final int CM_PLACES = 3;
    private static final int MM_PLACES = 2;
    private static final int PX_PLACES = 1;
    private static final int SCORE_PLACES = 3;

    private static final List<Map.Entry<String, SizeSystem>> SYSTEMS = List.of(
            Map.entry("us", SizeSystem.US),
            Map.entry("iso", SizeSystem.ISO),
            Map.entry("uk", SizeSystem.UK),
            Map.entry("jp", SizeSystem.JAPAN));

    private Json() {}

    static JsonObject of(Measurement m) {
        JsonObject json = new JsonObject();
        json.add("finger_outer_diameter_cm", number(m.fingerOuterDiameterCm(), CM_PLACES));
        json.add("confidence", number(m.confidence(), SCORE_PLACES));
        json.add("scale_px_per_cm", number(m.scalePxPerCm(), 2));
        JsonObject flags = new JsonObject();
        flags.addProperty("card_detected", m.cardDetected());
        flags.addProperty("finger_detected", m.fingerDetected());
        flags.addProperty("view_angle_ok", m.viewAngleOk());
        json.add("quality_flags", flags);
        json.add("fail_reason", text(m.failReason().map(FailReason::code)));
        json.add("fail_detail", text(m.failDetail()));
        json.add("hint", text(m.hint()));
        json.add("warnings", array(m.warnings(), warning -> new JsonPrimitive(warning.code())));
        json.add("finger", finger(m.finger()));
        json.add("confidence_level", text(m.confidenceLevel().map(Enum::name)));
        json.add("edge_method_used", m.edgeMethodUsed().map(Json::name).orElse(JsonNull.INSTANCE));
        json.add("fallback_reason", text(m.fallbackReason()));
        json.add("silhouette_width_px", number(m.silhouetteWidthPx(), PX_PLACES));
        json.add("zone_center_px", m.zoneCenterPx().map(Json::point).orElse(JsonNull.INSTANCE));
        json.add("card_corners_px", m.cardDetected() ? array(m.cardCornersPx(), Json::point) : JsonNull.INSTANCE);
        json.add("uncorrected_diameter_cm", number(m.uncorrectedDiameterCm(), CM_PLACES));
        json.add("uncertainty_cm", number(m.uncertaintyCm(), CM_PLACES));
        json.add("knuckle_diameter_cm", number(m.knuckleDiameterCm(), CM_PLACES));
        json.add("ring_size", ring(m.ringSize(), m.chartMatch()));
        m.methodComparison().ifPresent(comparison -> json.add("method_comparison", of(comparison)));
        return json;
    }

    static JsonObject of(CombinedMeasurement m) {
        JsonObject json = new JsonObject();
        json.add("finger_outer_diameter_cm", number(m.fingerOuterDiameterCm(), CM_PLACES));
        json.add("confidence", number(m.confidence(), SCORE_PLACES));
        json.add("confidence_level", text(m.confidenceLevel().map(Enum::name)));
        json.add("uncertainty_cm", number(m.uncertaintyCm(), CM_PLACES));
        json.add("knuckle_diameter_cm", number(m.knuckleDiameterCm(), CM_PLACES));
        json.add("ring_size", ring(m.ringSize(), m.chartMatch()));
        json.add("finger", finger(m.finger()));
        json.add("fail_reason", text(m.failReason().map(FailReason::code)));
        json.add("hint", text(m.hint()));
        json.add("warnings", array(m.warnings(), warning -> new JsonPrimitive(warning.code())));
        m.fingerHeightMm().ifPresent(height -> json.add("finger_height_mm", number(height, 1)));
        m.focalLength35mm().ifPresent(length -> json.add("focal_length_35mm", number(length, 1)));
        json.add("used", array(m.usedIndices(), JsonPrimitive::new));
        json.add("outliers", array(m.outlierIndices(), JsonPrimitive::new));
        json.add("measurements", array(m.measurements(), Json::of));
        return json;
    }

    private static JsonElement ring(Optional<RingSize> size, Optional<ChartMatch> match) {
        if (size.isEmpty()) {
            return JsonNull.INSTANCE;
        }
        RingSize ring = size.get();
        JsonObject json = new JsonObject();
        JsonObject beyond = new JsonObject();
        json.add("inner_diameter_mm", number(ring.innerDiameterMm(), MM_PLACES));
        json.add("uncertainty_mm", number(ring.uncertaintyMm(), MM_PLACES));
        for (Map.Entry<String, SizeSystem> entry : SYSTEMS) {
            SizeSystem system = entry.getValue();
            json.add(entry.getKey(), text(ring.in(system).label()));
            json.add(
                    entry.getKey() + "_range",
                    array(List.of(ring.smallestIn(system), ring.largestIn(system)), end -> text(end.label())));
            noteIfBeyond(beyond, entry.getKey(), ring.in(system));
        }
        if (match.isPresent()) {
            json.add("chart", of(match.get()));
            noteIfBeyond(beyond, "chart", match.get().best());
        }
        json.add("out_of_range", beyond);
        return json;
    }

    private static void noteIfBeyond(JsonObject beyond, String key, Size size) {
        if (size.label().isEmpty()) {
            beyond.addProperty(key, size.isBelowRange() ? "below" : "above");
        }
    }

    private static JsonObject of(ChartMatch match) {
        JsonObject json = new JsonObject();
        json.add("best", text(match.best().label()));
        json.add("best_chance", number(match.bestChance(), SCORE_PLACES));
        json.add("runner_up", text(match.runnerUp().flatMap(Size::label)));
        json.add("runner_up_chance", number(match.runnerUpChance(), SCORE_PLACES));
        return json;
    }

    private static JsonElement finger(Finger finger) {
        return finger == Finger.AUTO ? JsonNull.INSTANCE : name(finger);
    }

    private static JsonObject of(MethodComparison comparison) {
        JsonObject json = new JsonObject();
        json.add("contour", number(comparison.contourCm(), CM_PLACES));
        json.add("sobel", number(comparison.sobelCm(), CM_PLACES));
        json.add("difference", number(comparison.differenceCm(), CM_PLACES));
        json.add("recommendation", name(comparison.recommendation()));
        return json;
    }

    private static JsonElement point(Point point) {
        return array(List.of(point.x(), point.y()), coordinate -> number(coordinate, PX_PLACES));
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
        JsonArray array = new JsonArray();
        items.stream().map(element).forEach(array::add);
        return array;
    }

    private static JsonElement name(Enum<?> constant) {
        return new JsonPrimitive(constant.name().toLowerCase(Locale.ROOT));
    }

    private static JsonElement text(Optional<String> text) {
        return text.<JsonElement>map(JsonPrimitive::new).orElse(JsonNull.INSTANCE);
    }

    private static JsonElement number(OptionalDouble value, int places) {
        return value.isPresent() ? number(value.getAsDouble(), places) : JsonNull.INSTANCE;
    }

    private static JsonElement number(double value, int places) {
        return new JsonPrimitive(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN));
    }
}
