package io.github.ringsizer.examples;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import java.util.Locale;
import java.util.Optional;

/** A result's JSON with its hints in the shopper's language. */
public final class LocalJson {
    private LocalJson() {}

    public static JsonObject of(Measurement result, Locale locale) {
        return withHint(result.toJson(), result.hint(locale));
    }

    public static JsonObject of(CombinedMeasurement result, Locale locale) {
        JsonObject json = withHint(result.toJson(), result.hint(locale));
        JsonArray shots = new JsonArray();
        result.measurements().forEach(shot -> shots.add(of(shot, locale)));
        json.add("measurements", shots);
        return json;
    }

    public static JsonObject withHint(String text, Optional<String> hint) {
        JsonObject json = JsonParser.parseString(text).getAsJsonObject();
        hint.ifPresent(sentence -> json.addProperty("hint", sentence));
        return json;
    }
}
