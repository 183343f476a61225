package io.github.ringsizer.size;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.internal.json.Fields;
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
    private final Size best;
    private final double bestChance;
    private final Optional<Size> runnerUp;
    private final double runnerUpChance;

    ChartMatch(Size best, double bestChance, Optional<Size> runnerUp, double runnerUpChance) {
        this.best = best;
        this.bestChance = bestChance;
        this.runnerUp = runnerUp;
        this.runnerUpChance = runnerUpChance;
    }

    /** {@return the nearest size, or the side of the chart that the finger lies beyond by over half a step} */
    public Size best() {
        return best;
    }

    /** {@return the chance that {@link #best()} is right, from 0 to 1} */
    public double bestChance() {
        return bestChance;
    }

    /** {@return the nearer of the best size's neighbours, or the end size beyond the range; empty if there is none} */
    public Optional<Size> runnerUp() {
        return runnerUp;
    }

    /** {@return the chance that {@link #runnerUp()} is right instead; 0 if there is none} */
    public double runnerUpChance() {
        return runnerUpChance;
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
        JsonObject json = new JsonObject();
        json.add("best", best.tree());
        json.add("best_chance", Trees.number(bestChance, Trees.SCORE_PLACES));
        json.add("runner_up", Trees.text(runnerUp.flatMap(Size::label)));
        json.add("runner_up_chance", Trees.number(runnerUpChance, Trees.SCORE_PLACES));
        best.addSideTo(json, "out_of_range");
        return json;
    }

    private static ChartMatch read(Fields json) {
        Size best = json.text("best")
                .map(Size::labelled)
                .orElseGet(() -> json.required("out_of_range", json::text).equals("below") ? Size.BELOW : Size.ABOVE);
        return new ChartMatch(
                best,
                json.number("best_chance", 0, 1),
                json.text("runner_up").map(Size::labelled),
                json.number("runner_up_chance", 0, 1));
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
            super(ChartMatch::tree, json -> ChartMatch.read(Fields.of(json)));
        }
    }
}
