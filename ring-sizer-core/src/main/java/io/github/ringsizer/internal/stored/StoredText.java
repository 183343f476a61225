package io.github.ringsizer.internal.stored;

import io.github.ringsizer.internal.json.Fields;
import java.util.Optional;

/** A result's text as it was read. It is what the result writes again, so nothing that a later release added is lost. */
public record StoredText(String json, Optional<String> hintCode, Optional<String> hint) {
    public static StoredText of(Fields result) {
        return new StoredText(result.tree().toString(), result.text("hint_code"), result.text("hint"));
    }
}
