package io.github.ringsizer.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.yaml.snakeyaml.Yaml;

/** Holds answers to {@code openapi.yaml}. It is stricter than the file: a key that the file lacks is a fault. */
final class OpenApi {
    private static final JsonObject FILE = read();

    private OpenApi() {}

    static JsonObject paths() {
        return FILE.getAsJsonObject("paths");
    }

    static void check(String path, HttpResponse<String> response) {
        JsonObject operation = paths().getAsJsonObject(path)
                .getAsJsonObject(response.request().method().toLowerCase(Locale.ROOT));
        String status = Integer.toString(response.statusCode());
        assertThat(operation.getAsJsonObject("responses").keySet())
                .as("%s: %s", path, response.body())
                .contains(status);
        JsonObject content =
                resolved(operation.getAsJsonObject("responses").get(status)).getAsJsonObject("content");
        if (content != null) {
            String type =
                    response.headers().firstValue("Content-Type").orElseThrow().split(";")[0];
            assertThat(content.keySet()).contains(type);
            check(
                    path,
                    type.endsWith("json")
                            ? JsonParser.parseString(response.body())
                            : new JsonPrimitive(response.body()),
                    content.getAsJsonObject(type).get("schema"));
        }
    }

    static JsonObject resolved(JsonElement node) {
        JsonObject found = node.getAsJsonObject();
        if (found.has("$ref")) {
            String[] steps = found.get("$ref").getAsString().substring(2).split("/");
            found = FILE;
            for (String step : steps) {
                found = found.getAsJsonObject(step);
            }
        }
        return found;
    }

    private static void check(String place, JsonElement value, JsonElement node) {
        JsonObject schema = resolved(node);
        if (schema.has("oneOf")) {
            check(
                    place,
                    value,
                    schema.getAsJsonArray("oneOf")
                            .get(
                                    value.isJsonArray()
                                            ? 1
                                            : value.getAsJsonObject().has("finger") ? 0 : 2));
            return;
        }
        assertThat(schema.get("type").toString()).as(place).contains(typeOf(value));
        if (value instanceof JsonArray array) {
            array.forEach(item -> check(place + "[]", item, schema.get("items")));
        } else if (value instanceof JsonObject object) {
            if (schema.has("required")) {
                schema.getAsJsonArray("required")
                        .forEach(key -> assertThat(object.keySet()).as(place).contains(key.getAsString()));
            }
            object.asMap().forEach((key, part) -> {
                JsonElement described = Optional.ofNullable(schema.getAsJsonObject("properties"))
                        .map(known -> known.get(key))
                        .orElse(schema.get("additionalProperties"));
                assertThat(described).as("the description of %s.%s", place, key).isNotNull();
                check(place + "." + key, part, described);
            });
        }
    }

    private static String typeOf(JsonElement value) {
        if (value instanceof JsonPrimitive primitive) {
            return primitive.isNumber() ? "number" : primitive.isString() ? "string" : "boolean";
        }
        return value.isJsonNull() ? "null" : value.isJsonArray() ? "array" : "object";
    }

    private static JsonObject read() {
        try {
            return new Gson()
                    .toJsonTree(new Yaml().load(Files.readString(Path.of("openapi.yaml"))))
                    .getAsJsonObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
