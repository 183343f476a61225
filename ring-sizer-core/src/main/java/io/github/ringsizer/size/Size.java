package io.github.ringsizer.size;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.internal.json.Trees;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A size in some system or chart, or the fact that a diameter lies beyond its range. It is never clamped. */
@JsonAdapter(SizeJson.OfSize.class)
@SuppressWarnings("exports")
public final class Size {
    static final Size BELOW = new Size(null, -1);
    static final Size ABOVE = new Size(null, 1);

    private final @Nullable String label;
    private final int side;

    private Size(@Nullable String label, int side) {
        this.label = label;
        this.side = side;
    }

    static Size labelled(String label) {
        return new Size(label, 0);
    }

    /** {@return the size's name; empty beyond the range} */
    public Optional<String> label() {
        return Optional.ofNullable(label);
    }

    /** {@return whether the diameter is too small for the smallest size} */
    public boolean isBelowRange() {
        return side < 0;
    }

    /** {@return whether the diameter is too large for the largest size} */
    public boolean isAboveRange() {
        return side > 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Size size && side == size.side && Objects.equals(label, size.label);
    }

    @Override
    public int hashCode() {
        return Objects.hash(label, side);
    }

    /** {@return the label, or {@code below range} or {@code above range}} */
    @Override
    public String toString() {
        return label != null ? label : isBelowRange() ? "below range" : "above range";
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(Trees.GSON.toJsonTree(this));
    }
}
