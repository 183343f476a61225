package io.github.ringsizer.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Reads a JSON object's values. Every error is an {@link IllegalArgumentException} that names the key and quotes
 * none of the input. A missing key counts as null.
 */
public final class Fields {
    /** The nesting limit. A real result is five levels deep. */
    private static final int MAX_DEPTH = 32;

    private final JsonObject json;
    private final String path;

    private Fields(JsonObject json, String path) {
        this.json = json;
        this.path = path;
    }

    /** Parses strictly: one object, and nothing after it. */
    public static JsonElement parse(String text) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        reader.setNestingLimit(MAX_DEPTH);
        try {
            JsonElement json = Trees.GSON.getAdapter(JsonElement.class).read(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException("more follows the object");
            }
            return json;
        } catch (IOException e) {
            throw new IllegalArgumentException("The text is not one whole JSON value", e);
        }
    }

    public static Fields of(JsonElement json) {
        if (!(json instanceof JsonObject object)) {
            throw new IllegalArgumentException("The text is no JSON object");
        }
        return new Fields(object, "");
    }

    public JsonObject tree() {
        return json;
    }

    public IllegalArgumentException fault(String key, String problem) {
        return new IllegalArgumentException("The key " + path + key + " " + problem);
    }

    public boolean has(String key) {
        return json.has(key) && !json.get(key).isJsonNull();
    }

    public <T> T required(String key, Function<String, Optional<T>> read) {
        return read.apply(key).orElseThrow(() -> fault(key, "is missing or null"));
    }

    public Optional<Fields> object(String key) {
        return value(key).map(value -> asObject(key, value));
    }

    public Optional<String> text(String key) {
        return value(key).map(value -> asText(key, value));
    }

    public boolean flag(String key) {
        return primitive(key, required(key, this::value), JsonPrimitive::isBoolean, "true or false")
                .getAsBoolean();
    }

    public double number(String key, double least, double most) {
        return asNumber(key, required(key, this::value), least, most);
    }

    public OptionalDouble optionalNumber(String key, double least, double most) {
        return has(key) ? OptionalDouble.of(number(key, least, most)) : OptionalDouble.empty();
    }

    /** Empty for null. */
    public <T> List<T> list(String key, BiFunction<String, JsonElement, T> element) {
        return value(key).map(value -> asList(key, value, element)).orElse(List.of());
    }

    public <T> List<T> asList(String key, JsonElement value, BiFunction<String, JsonElement, T> element) {
        if (!(value instanceof JsonArray array)) {
            throw fault(key, "must be a list");
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> element.apply(key + "[" + i + "]", array.get(i)))
                .toList();
    }

    public Fields asObject(String key, JsonElement value) {
        if (!(value instanceof JsonObject object)) {
            throw fault(key, "must be an object");
        }
        return new Fields(object, path + key + ".");
    }

    public String asText(String key, JsonElement value) {
        return primitive(key, value, JsonPrimitive::isString, "text").getAsString();
    }

    public double asNumber(String key, JsonElement value, double least, double most) {
        double number =
                primitive(key, value, JsonPrimitive::isNumber, "a number").getAsDouble();
        if (!(number >= least && number <= most)) {
            throw fault(key, "must be from " + least + " to " + most + ", but is " + number);
        }
        return number;
    }

    public Optional<JsonElement> value(String key) {
        return has(key) ? Optional.of(json.get(key)) : Optional.empty();
    }

    private JsonPrimitive primitive(String key, JsonElement value, Predicate<JsonPrimitive> isKind, String kind) {
        if (value instanceof JsonPrimitive primitive && isKind.test(primitive)) {
            return primitive;
        }
        throw fault(key, "must be " + kind);
    }
}
