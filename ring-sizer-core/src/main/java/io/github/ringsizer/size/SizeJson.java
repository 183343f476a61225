package io.github.ringsizer.size;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.TreeAdapter;
import io.github.ringsizer.internal.json.Trees;
import java.util.List;
import java.util.Map;

/** The JSON of this package's results, as it stands in a measurement's. */
final class SizeJson {
    private static final List<Map.Entry<String, SizeSystem>> SYSTEMS = List.of(
            Map.entry("us", SizeSystem.US),
            Map.entry("iso", SizeSystem.ISO),
            Map.entry("uk", SizeSystem.UK),
            Map.entry("jp", SizeSystem.JAPAN));

    /** Beyond any ring or its doubt, in millimetres. */
    private static final double MOST_MM = 1000;

    private SizeJson() {}

    /** A size is its label, or null beyond the range. */
    static final class OfSize extends TreeAdapter<Size> {
        @Override
        protected JsonElement toTree(Size size) {
            return Trees.text(size.label());
        }

        @Override
        protected Size fromTree(JsonElement json) {
            if (!json.isJsonPrimitive()) {
                throw new IllegalArgumentException("A size is a label");
            }
            return Size.labelled(json.getAsString());
        }
    }

    static final class OfRing extends TreeAdapter<RingSize> {
        @Override
        protected JsonElement toTree(RingSize ring) {
            JsonObject json = new JsonObject();
            JsonObject beyond = new JsonObject();
            json.add("inner_diameter_mm", Trees.number(ring.innerDiameterMm(), Trees.MM_PLACES));
            json.add("uncertainty_mm", Trees.number(ring.uncertaintyMm(), Trees.MM_PLACES));
            for (Map.Entry<String, SizeSystem> entry : SYSTEMS) {
                Size size = ring.in(entry.getValue());
                json.add(entry.getKey(), Trees.text(size.label()));
                json.add(
                        entry.getKey() + "_range",
                        Trees.array(
                                List.of(ring.smallestIn(entry.getValue()), ring.largestIn(entry.getValue())),
                                end -> Trees.text(end.label())));
                if (size.label().isEmpty()) {
                    beyond.addProperty(entry.getKey(), size.isBelowRange() ? "below" : "above");
                }
            }
            json.add("out_of_range", beyond);
            return json;
        }

        @Override
        protected RingSize fromTree(JsonElement json) {
            Fields ring = Fields.of(json);
            return RingSize.of(
                    ring.number("inner_diameter_mm", Double.MIN_NORMAL, MOST_MM),
                    ring.number("uncertainty_mm", 0, MOST_MM));
        }
    }

    static final class OfMatch extends TreeAdapter<ChartMatch> {
        @Override
        protected JsonElement toTree(ChartMatch match) {
            JsonObject json = new JsonObject();
            json.add("best", Trees.text(match.best().label()));
            json.add("best_chance", Trees.number(match.bestChance(), Trees.SCORE_PLACES));
            json.add("runner_up", Trees.text(match.runnerUp().flatMap(Size::label)));
            json.add("runner_up_chance", Trees.number(match.runnerUpChance(), Trees.SCORE_PLACES));
            if (match.best().label().isEmpty()) {
                json.addProperty("out_of_range", match.best().isBelowRange() ? "below" : "above");
            }
            return json;
        }

        @Override
        protected ChartMatch fromTree(JsonElement json) {
            Fields match = Fields.of(json);
            Size best = match.text("best")
                    .map(Size::labelled)
                    .orElseGet(() ->
                            match.required("out_of_range", match::text).equals("below") ? Size.BELOW : Size.ABOVE);
            return new ChartMatch(
                    best,
                    match.number("best_chance", 0, 1),
                    match.text("runner_up").map(Size::labelled).orElse(null),
                    match.number("runner_up_chance", 0, 1));
        }
    }
}
