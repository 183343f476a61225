package io.github.ringsizer.size;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonElement;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.internal.json.SizeFormat;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A size in some system or chart, or the fact that a diameter lies beyond its range. It is never clamped. */
@JsonAdapter(Size.ForGson.class)
@SuppressWarnings("exports")
public final class Size {
    static final Size BELOW = new Size(SizeFormat.Label.BELOW);
    static final Size ABOVE = new Size(SizeFormat.Label.ABOVE);

    final SizeFormat.Label label;

    Size(SizeFormat.Label label) {
        this.label = label;
    }

    static Size labelled(String text) {
        return new Size(SizeFormat.Label.of(text));
    }

    /** {@return the size's name; empty beyond the range} */
    public Optional<String> label() {
        return label.text();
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
        return other instanceof Size size && label.equals(size.label);
    }

    @Override
    public int hashCode() {
        return label.hashCode();
    }

    /** {@return the label, or {@code below range} or {@code above range}} */
    @Override
    public String toString() {
        return label().orElse(isBelowRange() ? "below range" : "above range");
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }

    private JsonElement tree() {
        return label.tree();
    }

    static final class ForGson extends TreeAdapter<Size> {
        ForGson() {
            super(Size::tree, json -> new Size(SizeFormat.Label.read(json)));
        }
    }
}
