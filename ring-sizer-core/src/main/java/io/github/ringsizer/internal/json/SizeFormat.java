package io.github.ringsizer.internal.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The JSON of sizes, rings and chart matches. */
public final class SizeFormat {
    /** Each system's key, and its name as a {@code SizeSystem}. */
    private static final List<Map.Entry<String, String>> SYSTEMS = List.of(
            Map.entry("us", "US"),
            Map.entry("iso", "ISO"),
            Map.entry("uk", "UK"),
            Map.entry("jp", "JAPAN"),
            Map.entry("it", "ITALY"),
            Map.entry("hk", "HONG_KONG"),
            Map.entry("in", "INDIA"),
            Map.entry("br", "BRAZIL"),
            Map.entry("diameter", "DIAMETER"));

    /** An upper bound on any ring's diameter or uncertainty. */
    private static final double MAX_MM = 1000;

    /** A size's name or, if out of range, "below" or "above". In JSON it is the name, or null. */
    public record Label(Optional<String> text, Optional<String> beyond) {
        public static final Label BELOW = new Label(Optional.empty(), Optional.of("below"));
        public static final Label ABOVE = new Label(Optional.empty(), Optional.of("above"));

        public static Label of(String text) {
            return new Label(Optional.of(text), Optional.empty());
        }

        public static Label read(JsonElement json) {
            if (!json.isJsonPrimitive()) {
                throw new IllegalArgumentException("A size is a label");
            }
            return of(json.getAsString());
        }

        public JsonElement tree() {
            return Trees.text(text);
        }
    }

    /** A ring's size in one system, and the sizes at the ends of its interval. */
    public record Span(Label nearest, Label smallest, Label largest) {}

    /** The two nearest sizes of a chart, with their probabilities. */
    public record Match(Label best, double bestChance, Optional<Label> runnerUp, double runnerUpChance) {
        public static Match read(JsonElement json) {
            Fields match = Fields.of(json);
            Label best = match.text("best")
                    .map(Label::of)
                    .orElseGet(() ->
                            match.required("out_of_range", match::text).equals("below") ? Label.BELOW : Label.ABOVE);
            return new Match(
                    best,
                    match.number("best_chance", 0, 1),
                    match.text("runner_up").map(Label::of),
                    match.number("runner_up_chance", 0, 1));
        }

        public JsonElement tree() {
            JsonObject json = new JsonObject();
            json.add("best", best.tree());
            json.add("best_chance", Trees.number(bestChance, Trees.SCORE_PLACES));
            json.add("runner_up", Trees.text(runnerUp.flatMap(Label::text)));
            json.add("runner_up_chance", Trees.number(runnerUpChance, Trees.SCORE_PLACES));
            best.beyond.ifPresent(side -> json.addProperty("out_of_range", side));
            return json;
        }
    }

    private SizeFormat() {}

    public static JsonElement ring(double innerDiameterMm, double uncertaintyMm, Function<String, Span> inSystem) {
        JsonObject json = new JsonObject();
        JsonObject beyond = new JsonObject();
        json.add("inner_diameter_mm", Trees.number(innerDiameterMm, Trees.MM_PLACES));
        json.add("uncertainty_mm", Trees.number(uncertaintyMm, Trees.MM_PLACES));
        for (Map.Entry<String, String> system : SYSTEMS) {
            Span span = inSystem.apply(system.getValue());
            json.add(system.getKey(), span.nearest.tree());
            json.add(system.getKey() + "_range", Trees.array(List.of(span.smallest, span.largest), Label::tree));
            span.nearest.beyond.ifPresent(side -> beyond.addProperty(system.getKey(), side));
        }
        json.add("out_of_range", beyond);
        return json;
    }

    public static <T> T readRing(JsonElement json, BiFunction<Double, Double, T> ofDiameterAndUncertainty) {
        Fields ring = Fields.of(json);
        return ofDiameterAndUncertainty.apply(
                ring.number("inner_diameter_mm", Double.MIN_NORMAL, MAX_MM), ring.number("uncertainty_mm", 0, MAX_MM));
    }
}
