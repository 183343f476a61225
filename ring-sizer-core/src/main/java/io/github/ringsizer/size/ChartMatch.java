package io.github.ringsizer.size;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonElement;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.internal.json.SizeFormat;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a finger falls on a {@link SizeChart}. The chances assume a normal error of the size that the interval states. */
@JsonAdapter(ChartMatch.ForGson.class)
@SuppressWarnings("exports")
public final class ChartMatch {
    private final SizeFormat.Match match;

    ChartMatch(SizeFormat.Match match) {
        this.match = match;
    }

    /** {@return the nearest size, or the side of the chart that the finger lies beyond by over half a step} */
    public Size best() {
        return new Size(match.best());
    }

    /** {@return the chance that {@link #best()} is right, from 0 to 1} */
    public double bestChance() {
        return match.bestChance();
    }

    /** {@return the nearer of the best size's neighbours, or the end size beyond the range; empty if there is none} */
    public Optional<Size> runnerUp() {
        return match.runnerUp().map(Size::new);
    }

    /** {@return the chance that {@link #runnerUp()} is right instead; 0 if there is none} */
    public double runnerUpChance() {
        return match.runnerUpChance();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s (%.0f%%)", best(), 100 * bestChance());
    }

    @JsonValue
    @Nullable
    Object asPlainJson() {
        return Trees.plain(tree());
    }

    private JsonElement tree() {
        return match.tree();
    }

    /** Matches are equal if their JSON is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChartMatch that && Objects.equals(asPlainJson(), that.asPlainJson());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(asPlainJson());
    }

    static final class ForGson extends TreeAdapter<ChartMatch> {
        ForGson() {
            super(ChartMatch::tree, json -> new ChartMatch(SizeFormat.Match.read(json)));
        }
    }
}
