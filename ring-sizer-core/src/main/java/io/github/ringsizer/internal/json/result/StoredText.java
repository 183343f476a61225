package io.github.ringsizer.internal.json.result;

import com.google.gson.JsonObject;
import io.github.ringsizer.internal.json.Fields;
import java.util.List;
import java.util.Optional;

/** A result's text as it was read. Writing reuses it, so keys that a later release added survive. */
public record StoredText(String json, Optional<String> hintCode, Optional<String> hint) {
    public static StoredText of(Fields result) {
        return new StoredText(result.tree().toString(), result.text("hint_code"), result.text("hint"));
    }

    /** The stored tree, with any keys put back that a JSON library dropped for being null or empty. */
    public JsonObject tree(JsonObject known) {
        JsonObject stored = Fields.parse(json).getAsJsonObject();
        // One of these two is null in every result, so if both are present no keys were dropped.
        return stored.has("fail_reason") && stored.has("finger_outer_diameter_cm") ? stored : restored(stored, known);
    }

    private static JsonObject restored(JsonObject stored, JsonObject known) {
        JsonObject whole = new JsonObject();
        known.asMap().forEach((key, value) -> {
            if (stored.get(key) instanceof JsonObject part && value instanceof JsonObject knownPart) {
                whole.add(key, restored(part, knownPart));
            } else if (key.equals("measurements")
                    || (!stored.has(key) && List.of("null", "[]", "{}").contains(value.toString()))) {
                whole.add(key, value);
            } else if (stored.has(key)) {
                whole.add(key, stored.get(key));
            }
        });
        stored.asMap().forEach(whole.asMap()::putIfAbsent);
        return whole;
    }
}
