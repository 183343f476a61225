package io.github.ringsizer.internal.json.result;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.hints.Hints;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.RingVerdict;
import io.github.ringsizer.internal.verdict.SizedRing;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.RingSize;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Writes and reads a loose ring's result. docs/ring.md states the format. */
public final class RingFormat {
    /** The key that no finger's result has. */
    public static final String DIAMETER = "measured_diameter_mm";

    /** The confidence, and the new ring, the old one and its band, each with its error. */
    private static final int FIGURES = 7;

    /** Upper bounds on a length and on a photo's position. */
    private static final double MAX_MM = 100;

    private static final int MAX_PHOTOS = 1000;

    private RingFormat() {}

    public static JsonObject write(RingVerdict verdict) {
        Optional<SizedRing> sized = verdict.ring().made();
        JsonObject json = new JsonObject();
        json.add("ring_size", ResultWriter.orNull(sized, ring -> ResultWriter.ring(ring.ring(), ring.match())));
        json.add(
                DIAMETER,
                ResultWriter.orNull(sized, ring -> Trees.number(ring.diameter().mm(), Trees.MM_PLACES)));
        json.add("band_width_mm", ResultWriter.orNull(sized, ring -> Trees.number(ring.statedBandWidthMm(), 1)));
        OptionalDouble confidence =
                sized.stream().mapToDouble(SizedRing::confidence).findAny();
        json.add("confidence", Trees.number(confidence, Trees.SCORE_PLACES));
        json.add("confidence_level", ResultWriter.level(confidence));
        json.add("fail_reason", Trees.text(verdict.failReason().map(FailReason::code)));
        json.add("fail_detail", Trees.text(verdict.ring().refusal().flatMap(Outcome.Refused::detail)));
        json.add("hint", Trees.text(verdict.hintCode().flatMap(code -> Hints.findForRing(code, Locale.ENGLISH))));
        json.add("hint_code", Trees.text(verdict.hintCode()));
        json.add("warnings", Trees.array(verdict.warnings(), warning -> new JsonPrimitive(warning.code())));
        json.add("used", Trees.array(sized.map(SizedRing::used).orElse(List.of()), JsonPrimitive::new));
        ResultWriter.addVersions(json);
        json.add(ExactFigures.KEY, Trees.text(sized.map(RingFormat::exact)));
        return json;
    }

    public static RingVerdict read(Fields result) {
        if (result.has(DIAMETER) == result.has("fail_reason") || result.has("finger")) {
            throw new IllegalArgumentException(
                    "The text is no ring's result: it must have either " + DIAMETER + " or fail_reason, and no finger");
        }
        return new RingVerdict(
                ResultReader.failReason(result)
                        .<Outcome<SizedRing>>map(reason -> new Outcome.Refused<>(reason, result.text("fail_detail")))
                        .orElseGet(() -> new Outcome.Made<>(sized(result))),
                ResultReader.warnings(result));
    }

    private static String exact(SizedRing sized) {
        return DoubleStream.of(
                        sized.confidence(),
                        sized.ring().innerDiameterMm(),
                        sized.ring().uncertaintyMm(),
                        sized.diameter().mm(),
                        sized.diameter().error().sigma(),
                        sized.bandWidth().mm(),
                        sized.bandWidth().error().sigma())
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" "));
    }

    private static SizedRing sized(Fields result) {
        double[] exact = ExactFigures.numbers(result, ExactFigures.KEY, FIGURES);
        if (exact.length != FIGURES || exact[0] > 1 || exact[1] == 0 || exact[3] == 0) {
            throw result.fault(ExactFigures.KEY, "must be as it was written");
        }
        Fields ring = result.required("ring_size", result::object);
        if (Math.abs(exact[0] - result.number("confidence", 0, 1)) > StoredSizes.SCORE_ROUNDING
                || Math.abs(exact[1] - ring.number("inner_diameter_mm", 0, MAX_MM)) > StoredSizes.ROUNDING_MM
                || Math.abs(exact[3] - result.number(DIAMETER, 0, MAX_MM)) > StoredSizes.ROUNDING_MM) {
            throw result.fault(ExactFigures.KEY, "contradicts the rounded figures");
        }
        return new SizedRing(
                new Width(exact[3], ErrorBudget.ofTotals(0, exact[4])),
                new Width(exact[5], ErrorBudget.ofTotals(0, exact[6])),
                RingSize.of(exact[1], exact[2]),
                StoredSizes.match(ring),
                exact[0],
                result.list("used", (key, value) -> (int) result.asNumber(key, value, 0, MAX_PHOTOS)));
    }
}
