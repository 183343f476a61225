package io.github.ringsizer;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The JSON form of results. Its keys are part of the API. */
final class Json {
    private static final int CM_PLACES = 3;
    private static final int PX_PLACES = 1;
    private static final int SCORE_PLACES = 3;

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
        json.add("finger", m.finger() == Finger.AUTO ? JsonNull.INSTANCE : name(m.finger()));
        json.add("confidence_level", text(m.confidenceLevel().map(Enum::name)));
        json.add("edge_method_used", text(m.edgeMethodUsed()));
        json.add("fallback_reason", text(m.fallbackReason()));
        json.add("silhouette_width_px", number(m.silhouetteWidthPx(), PX_PLACES));
        json.add("zone_center_px", m.zoneCenterPx().map(Json::point).orElse(JsonNull.INSTANCE));
        json.add("card_corners_px", m.cardDetected() ? array(m.cardCornersPx(), Json::point) : JsonNull.INSTANCE);
        json.add("uncorrected_diameter_cm", number(m.uncorrectedDiameterCm(), CM_PLACES));
        json.add("uncertainty_cm", number(m.uncertaintyCm(), CM_PLACES));
        m.methodComparison().ifPresent(comparison -> json.add("method_comparison", of(comparison)));
        return json;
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
