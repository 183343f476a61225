package io.github.ringsizer.size;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A size in some system or chart, or the fact that a diameter lies beyond its range. It is never clamped. */
@JsonAdapter(Size.ForGson.class)
@SuppressWarnings("exports")
public final class Size {
    static final Size BELOW = new Size("below", false);
    static final Size ABOVE = new Size("above", false);

    private final String text;
    private final boolean inRange;

    private Size(String text, boolean inRange) {
        this.text = text;
        this.inRange = inRange;
    }

    static Size labelled(String text) {
        return new Size(text, true);
    }

    /** {@return the size's name; empty beyond the range} */
    public Optional<String> label() {
        return inRange ? Optional.of(text) : Optional.empty();
    }

    /** {@return whether the diameter is too small for the smallest size} */
    public boolean isBelowRange() {
        return equals(BELOW);
    }

    /** {@return whether the diameter is too large for the largest size} */
    public boolean isAboveRange() {
        return equals(ABOVE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Size size && inRange == size.inRange && text.equals(size.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** {@return the label, or {@code below range} or {@code above range}} */
    @Override
    public String toString() {
        return inRange ? text : text + " range";
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }

    JsonElement tree() {
        return Trees.text(label());
    }

    /** Notes on which side of the range this lies, if it is out of it. */
    void addSideTo(JsonObject json, String key) {
        if (!inRange) {
            json.addProperty(key, text);
        }
    }

    static final class ForGson extends TreeAdapter<Size> {
        ForGson() {
            super(Size::tree, json -> {
                if (!json.isJsonPrimitive()) {
                    throw new IllegalArgumentException("A size is a label");
                }
                return labelled(json.getAsString());
            });
        }
    }
}
