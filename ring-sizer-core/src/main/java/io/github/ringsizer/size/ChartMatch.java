package io.github.ringsizer.size;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.annotations.JsonAdapter;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    private final Map<String, Double> chances;
    private final double noneFitsChance;
    private final List<String> shortlist;

    ChartMatch(
            Size best,
            double bestChance,
            Optional<Size> runnerUp,
            double runnerUpChance,
            Map<String, Double> chances,
            double noneFitsChance,
            List<String> shortlist) {
        this.best = best;
        this.bestChance = bestChance;
        this.runnerUp = runnerUp;
        this.runnerUpChance = runnerUpChance;
        this.chances = Collections.unmodifiableMap(chances);
        this.noneFitsChance = noneFitsChance;
        this.shortlist = shortlist;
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

    /** {@return for each of the chart's labels, the chance that it is the size to send; empty if stored before release 0.4.0} */
    public Map<String, Double> chances() {
        return chances;
    }

    /** {@return the chance that the finger lies beyond the chart or in a gap of it; NaN if stored before release 0.4.0} */
    public double noneFitsChance() {
        return noneFitsChance;
    }

    /** {@return the fewest labels whose chances add up to 95%, or come nearest to it, smallest first; empty if no size has a chance} */
    public List<String> shortlist() {
        return shortlist;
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
        if (!chances.isEmpty()) {
            JsonObject byLabel = new JsonObject();
            chances.forEach((label, chance) -> byLabel.add(label, Trees.number(chance, Trees.SCORE_PLACES)));
            json.add("chances", byLabel);
            json.add("none_fits_chance", Trees.number(noneFitsChance, Trees.SCORE_PLACES));
            json.add("shortlist", Trees.array(shortlist, JsonPrimitive::new));
        }
        best.addSideTo(json, "out_of_range");
        return json;
    }

    private static ChartMatch read(Fields json) {
        Size best = json.text("best")
                .map(Size::labelled)
                .orElseGet(() -> json.required("out_of_range", json::text).equals("below") ? Size.BELOW : Size.ABOVE);
        Map<String, Double> chances = new LinkedHashMap<>();
        json.object("chances")
                .ifPresent(byLabel -> byLabel.tree()
                        .asMap()
                        .forEach((label, chance) -> chances.put(label, json.asNumber("chances", chance, 0, 1))));
        return new ChartMatch(
                best,
                json.number("best_chance", 0, 1),
                json.text("runner_up").map(Size::labelled),
                json.number("runner_up_chance", 0, 1),
                chances,
                chances.isEmpty() ? Double.NaN : json.number("none_fits_chance", 0, 1),
                json.list("shortlist", json::asText));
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
