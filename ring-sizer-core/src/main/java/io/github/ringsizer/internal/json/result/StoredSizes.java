package io.github.ringsizer.internal.json.result;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.math.Normal;
import io.github.ringsizer.internal.solution.Dimensions;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads the widths, the ring and the confidence, which single and combined results state alike. */
final class StoredSizes {
    private static final double MIN_WIDTH_CM = 0.79;
    private static final double MAX_WIDTH_CM = 3.51;
    private static final double MAX_DOUBT_CM = 100;

    /** The largest rounding error of a written length or score, plus a floating-point margin. */
    static final double ROUNDING_MM = 0.00501;

    static final double SCORE_ROUNDING = 0.000501;

    /** The least standard deviation accepted: a smaller one would dominate the weighted mean when combined. */
    private static final double MIN_DOUBT_MM = 0.001;

    /** The grid steps each way in the search for a ring's unrounded figures. */
    private static final int UNROUNDING_STEPS = 10;

    /** The sizes in format version 1, which alone has no unrounded figures. */
    private static final List<String> FIRST_SIZE_KEYS =
            List.of("us", "us_range", "iso", "iso_range", "uk", "uk_range", "jp", "jp_range");

    private StoredSizes() {}

    /** Empty for a result that failed. */
    static Optional<SizedFinger> read(Fields result) {
        double version =
                result.optionalNumber("format_version", 1, Integer.MAX_VALUE).orElse(1);
        if (result.has("finger_outer_diameter_cm") == result.has("fail_reason")) {
            throw new IllegalArgumentException(
                    "The text is no result: it must have either finger_outer_diameter_cm or fail_reason");
        }
        if (result.has("fail_reason")) {
            return Optional.empty();
        }
        Fields ring = result.required("ring_size", result::object);
        ExactFigures stated = stated(result, ring);
        ExactFigures figures =
                version < ResultWriter.FORMAT_VERSION ? stated : checked(ExactFigures.read(result), stated, result);
        if (!(figures.size().zone().error().sigma() > MIN_DOUBT_MM)
                || figures.size()
                        .knuckle()
                        .filter(width -> width.error().sigma() <= MIN_DOUBT_MM)
                        .isPresent()) {
            throw result.fault("uncertainty_cm", "must be above zero");
        }
        return Optional.of(
                new SizedFinger(figures.size(), figures.ring(), match(ring), figures.confidence(), origin(result)));
    }

    private static Optional<SizedFinger.Origin> origin(Fields result) {
        return result.object("ring_fit")
                .map(fit -> new SizedFinger.Origin(
                        RingFit.fromJson(fit.tree().toString()),
                        result.required("ring_decided_by", result::text).equals("knuckle")));
    }

    /** Reads the rounded figures. They do not split the error, so all of it counts as shared between shots. */
    private static ExactFigures stated(Fields result, Fields ring) {
        ErrorBudget error = ErrorBudget.ofTotals(
                0, 10 * result.number("uncertainty_cm", 0, MAX_DOUBT_CM) / Normal.SIGMAS_IN_95_PERCENT);
        Function<String, Width> width = key -> new Width(10 * result.number(key, MIN_WIDTH_CM, MAX_WIDTH_CM), error);
        return new ExactFigures(
                confidence(result),
                unrounded(ring),
                new Dimensions(
                        width.apply("finger_outer_diameter_cm"),
                        Optional.of("knuckle_diameter_cm").filter(result::has).map(width)));
    }

    /** A confidence that was rounded onto a level's threshold keeps its stored level. */
    private static double confidence(Fields result) {
        double stated = result.number("confidence", 0, 1);
        String level = result.required("confidence_level", result::text);
        if (Arrays.stream(ConfidenceLevel.values())
                .noneMatch(known -> known.name().equals(level))) {
            return stated;
        }
        return DoubleStream.of(stated, Math.nextUp(stated), Math.nextDown(stated))
                .filter(score -> ConfidenceLevel.of(score).name().equals(level))
                .findFirst()
                .orElseThrow(() -> result.fault("confidence_level", "contradicts the confidence"));
    }

    /** Of the rings that round to the stated figures, the nearest that has the stated sizes. */
    private static RingSize unrounded(Fields ring) {
        RingSize stated = Trees.GSON.fromJson(ring.tree(), RingSize.class);
        double[] offsets = IntStream.range(1, 2 * UNROUNDING_STEPS)
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * Math.floorDiv(i, 2) * ROUNDING_MM / UNROUNDING_STEPS)
                .toArray();
        for (double inner : offsets) {
            for (double doubt : offsets) {
                RingSize candidate = RingSize.of(
                        Math.max(Double.MIN_NORMAL, stated.innerDiameterMm() + inner),
                        Math.max(0, stated.uncertaintyMm() + doubt));
                JsonObject sizes = Trees.GSON.toJsonTree(candidate).getAsJsonObject();
                if (FIRST_SIZE_KEYS.stream()
                        .allMatch(key -> sizes.get(key).equals(ring.value(key).orElse(JsonNull.INSTANCE)))) {
                    return candidate;
                }
            }
        }
        return stated;
    }

    private static ExactFigures checked(ExactFigures exact, ExactFigures stated, Fields result) {
        boolean agree = Math.abs(exact.confidence() - stated.confidence()) <= SCORE_ROUNDING
                && Math.abs(exact.size().zone().mm() - stated.size().zone().mm()) <= ROUNDING_MM
                && Math.abs(exact.size().zone().error().halfWidth()
                                - stated.size().zone().error().halfWidth())
                        <= ROUNDING_MM
                && Math.abs(exact.size().knuckle().map(Width::mm).orElse(0.0)
                                - stated.size().knuckle().map(Width::mm).orElse(0.0))
                        <= ROUNDING_MM
                && Math.abs(exact.ring().innerDiameterMm() - stated.ring().innerDiameterMm()) <= 2 * ROUNDING_MM;
        if (!agree) {
            throw result.fault(ExactFigures.KEY, "contradicts the rounded figures");
        }
        if (exact.size()
                .girth()
                .filter(girth -> Math.abs(Math.PI * girth.mm()
                                - result.number("finger_circumference_mm", 10 * MIN_WIDTH_CM, Double.MAX_VALUE))
                        > ROUNDING_MM)
                .isPresent()) {
            throw result.fault(ExactFigures.GIRTH_KEY, "contradicts the rounded figures");
        }
        return exact;
    }

    static Optional<ChartMatch> match(Fields ring) {
        return ring.object("chart").map(chart -> {
            JsonObject whole = chart.tree().deepCopy();
            ring.object("out_of_range")
                    .flatMap(beyond -> beyond.value("chart"))
                    .ifPresent(side -> whole.add("out_of_range", side));
            return Trees.GSON.fromJson(whole, ChartMatch.class);
        });
    }
}
