package io.github.ringsizer;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.json.result.ResultReader;
import io.github.ringsizer.internal.json.result.ResultWriter;
import io.github.ringsizer.internal.verdict.MethodWidths;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The two methods' widths side by side, from {@link EdgeMethod#COMPARE}. */
@JsonAdapter(MethodComparison.ForGson.class)
@SuppressWarnings("exports")
public final class MethodComparison {
    private final MethodWidths widths;

    MethodComparison(MethodWidths widths) {
        this.widths = widths;
    }

    /** {@return the diameter from the contour, in centimetres} */
    public double contourCm() {
        return widths.contourMm() / 10;
    }

    /** {@return the diameter from the refined edges, in centimetres; empty if they gave none} */
    public OptionalDouble sobelCm() {
        return widths.sobelMm().stream().mapToDouble(mm -> mm / 10).findAny();
    }

    /** {@return the refined diameter less the contour's, in centimetres} */
    public OptionalDouble differenceCm() {
        return sobelCm().stream().map(sobel -> sobel - contourCm()).findAny();
    }

    /** {@return the method that the measurement reports: {@link EdgeMethod#CONTOUR} or {@link EdgeMethod#SOBEL}} */
    public EdgeMethod recommendation() {
        return widths.recommendation();
    }

    /** Comparisons are equal if their JSON is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MethodComparison that && Objects.equals(asPlainJson(), that.asPlainJson());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(asPlainJson());
    }

    JsonObject tree() {
        return ResultWriter.of(widths);
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }

    static final class ForGson extends TreeAdapter<MethodComparison> {
        ForGson() {
            super(MethodComparison::tree, json -> new MethodComparison(ResultReader.comparison(Fields.of(json))));
        }
    }
}
