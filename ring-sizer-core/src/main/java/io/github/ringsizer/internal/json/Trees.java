package io.github.ringsizer.internal.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.ringsizer.geometry.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds JSON that is the same in every locale. */
public final class Trees {
    public static final int CM_PLACES = 3;
    public static final int MM_PLACES = 2;
    public static final int PX_PLACES = 1;
    public static final int SCORE_PLACES = 3;

    /** For the types that carry their own adapter. */
    public static final Gson GSON = new GsonBuilder().serializeNulls().create();

    private Trees() {}

    public static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
        JsonArray array = new JsonArray();
        items.stream().map(element).forEach(array::add);
        return array;
    }

    public static String code(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static JsonElement text(Optional<String> text) {
        return text.<JsonElement>map(JsonPrimitive::new).orElse(JsonNull.INSTANCE);
    }

    public static JsonElement number(OptionalDouble value, int places) {
        return value.isPresent() ? number(value.getAsDouble(), places) : JsonNull.INSTANCE;
    }

    public static JsonElement number(double value, int places) {
        return new JsonPrimitive(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN));
    }

    /** Pixel positions as pairs, or null for none. */
    public static JsonElement points(List<Point> points) {
        return points.isEmpty() ? JsonNull.INSTANCE : array(points, Trees::point);
    }

    public static JsonElement point(Point point) {
        return array(List.of(point.x(), point.y()), coordinate -> number(coordinate, PX_PLACES));
    }

    /** A tree as maps, lists, numbers and strings, which any other JSON library can write. */
    public static @Nullable Object plain(JsonElement json) {
        if (json instanceof JsonObject object) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            object.asMap().forEach((key, value) -> map.put(key, plain(value)));
            return map;
        } else if (json instanceof JsonArray array) {
            List<@Nullable Object> list = new ArrayList<>();
            array.forEach(value -> list.add(plain(value)));
            return list;
        } else if (json instanceof JsonPrimitive value) {
            return value.isNumber()
                    ? value.getAsBigDecimal()
                    : value.isBoolean() ? (Object) value.getAsBoolean() : value.getAsString();
        }
        return null;
    }
}
