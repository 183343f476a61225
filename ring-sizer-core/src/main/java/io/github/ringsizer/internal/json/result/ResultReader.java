package io.github.ringsizer.internal.json.result;

import com.google.gson.JsonElement;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.MethodWidths;
import io.github.ringsizer.internal.verdict.Reading;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads any release's JSON. Unknown codes become {@code UNKNOWN}, and unknown keys are ignored. */
public final class ResultReader {
    /** An upper bound on any position, scale or length. */
    private static final double HUGE = 1e9;

    private ResultReader() {}

    public static Verdict single(Fields result) {
        if (result.tree().has("measurements")) {
            throw new IllegalArgumentException(
                    "The text is a combined result; read it with CombinedMeasurement.fromJson");
        }
        Outcome<Reading> reading = StoredSizes.read(result)
                .<Outcome<Reading>>map(sizes -> new Outcome.Made<>(reading(result, sizes)))
                .orElseGet(() -> new Outcome.Refused<>(failReason(result).orElseThrow(), result.text("fail_detail")));
        Fields flags = result.required("quality_flags", result::object);
        List<Point> corners = result.list("card_corners_px", (key, value) -> point(result, key, value));
        if (corners.size() != (flags.flag("card_detected") ? 4 : 0)) {
            throw result.fault("card_corners_px", "must be four points where a card was detected, and else null");
        }
        return new Verdict(
                finger(result),
                reading,
                warnings(result),
                corners,
                result.optionalNumber("scale_px_per_cm", 0, HUGE),
                flags.flag("finger_detected"),
                flags.flag("view_angle_ok"));
    }

    /** The per-photo results inside a combined result. */
    public static List<Fields> measurements(Fields result) {
        List<Fields> shots = result.list("measurements", result::asObject);
        if (shots.isEmpty()) {
            throw result.fault("measurements", "is missing or empty; read a single result with Measurement.fromJson");
        }
        return shots;
    }

    public static CombinedVerdict combined(Fields result, List<Verdict> shots) {
        Optional<SizedFinger> sized = StoredSizes.read(result);
        Function<String, List<Integer>> indices = name -> result.list(name, (key, value) -> {
            double index = result.asNumber(key, value, 0, shots.size() - 1);
            if (index != (int) index || shots.get((int) index).sized().isEmpty()) {
                throw result.fault(key, "must be the index of a photo that was measured");
            }
            return (int) index;
        });
        return new CombinedVerdict(
                finger(result),
                sized,
                warnings(result),
                new CombinedVerdict.Basis(
                        indices.apply("used"),
                        indices.apply("outliers"),
                        result.optionalNumber("finger_height_mm", -HUGE, HUGE),
                        result.optionalNumber("focal_length_35mm", 0, HUGE)),
                shots);
    }

    public static MethodWidths comparison(Fields widths) {
        Function<String, Optional<Double>> millimetres = key -> widths.optionalNumber(key, -HUGE, HUGE).stream()
                .mapToObj(cm -> 10 * cm)
                .findAny();
        return new MethodWidths(
                widths.required("contour", millimetres),
                millimetres.apply("sobel"),
                millimetres.apply("difference"),
                known(EdgeMethod.values(), widths.required("recommendation", widths::text))
                        .orElse(EdgeMethod.AUTO));
    }

    private static Reading reading(Fields result, SizedFinger sized) {
        return new Reading(
                sized,
                10 * result.number("uncorrected_diameter_cm", 0, HUGE),
                result.number("silhouette_width_px", 0, HUGE),
                point(result, "zone_center_px", result.required("zone_center_px", result::value)),
                result.text("edge_method_used").flatMap(code -> known(EdgeMethodUsed.values(), code)),
                result.text("fallback_reason"),
                result.object("method_comparison").map(ResultReader::comparison));
    }

    static Optional<FailReason> failReason(Fields result) {
        return result.text("fail_reason")
                .map(code -> known(FailReason.values(), code).orElse(FailReason.UNKNOWN));
    }

    static List<Warning> warnings(Fields result) {
        return result.list("warnings", result::asText).stream()
                .map(code -> known(Warning.values(), code).orElse(Warning.UNKNOWN))
                .distinct()
                .toList();
    }

    private static Finger finger(Fields result) {
        return result.text("finger")
                .flatMap(code -> known(Finger.values(), code))
                .orElse(Finger.AUTO);
    }

    private static Point point(Fields result, String key, JsonElement value) {
        List<Double> coordinates =
                result.asList(key, value, (place, number) -> result.asNumber(place, number, -HUGE, HUGE));
        if (coordinates.size() != 2) {
            throw result.fault(key, "must be two numbers");
        }
        return new Point(coordinates.get(0), coordinates.get(1));
    }

    private static <E extends Enum<E>> Optional<E> known(E[] constants, String code) {
        return Arrays.stream(constants)
                .filter(constant -> Trees.code(constant).equals(code))
                .findAny();
    }
}
