package io.github.ringsizer.internal.json.result;

import static io.github.ringsizer.internal.json.Trees.CM_PLACES;
import static io.github.ringsizer.internal.json.Trees.PX_PLACES;
import static io.github.ringsizer.internal.json.Trees.SCORE_PLACES;
import static io.github.ringsizer.internal.json.Trees.array;
import static io.github.ringsizer.internal.json.Trees.number;
import static io.github.ringsizer.internal.json.Trees.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.hints.Hints;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.Trees;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.Advice;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.Judgement;
import io.github.ringsizer.internal.verdict.MethodWidths;
import io.github.ringsizer.internal.verdict.Reading;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingSize;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Writes verdicts as JSON. Its keys are part of the API, and docs/stored-results.md states the format. */
public final class ResultWriter {
    /** Release 0.1.0 wrote no version, which counts as 1. */
    static final int FORMAT_VERSION = 2;

    /** A test keeps it equal to the build's version. */
    private static final String RELEASE = "0.4.0";

    private ResultWriter() {}

    public static JsonObject of(Verdict verdict) {
        Optional<Reading> reading = verdict.reading().made();
        Optional<SizedFinger> sized = verdict.sized();
        JsonObject json = new JsonObject();
        json.add(
                "finger_outer_diameter_cm",
                centimetres(sized.map(finger -> finger.zone().mm())));
        json.add("confidence", number(verdict.confidence(), SCORE_PLACES));
        json.add("scale_px_per_cm", number(verdict.scalePxPerCm(), 2));
        JsonObject flags = new JsonObject();
        flags.addProperty("card_detected", !verdict.cardCorners().isEmpty());
        flags.addProperty("finger_detected", verdict.handDetected());
        flags.addProperty("view_angle_ok", verdict.viewAngleOk());
        json.add("quality_flags", flags);
        json.add("fail_reason", text(verdict.failReason().map(FailReason::code)));
        json.add("fail_detail", text(verdict.reading().refusal().flatMap(Outcome.Refused::detail)));
        addHint(json, verdict);
        json.add("finger", finger(verdict.finger()));
        json.add("confidence_level", level(verdict.confidence()));
        json.add("edge_method_used", text(verdict.edgeMethodUsed().map(Trees::code)));
        json.add("fallback_reason", text(reading.flatMap(Reading::fallbackReason)));
        json.add("silhouette_width_px", orNull(reading, figures -> number(figures.silhouettePx(), PX_PLACES)));
        json.add("zone_center_px", orNull(reading, figures -> Trees.point(figures.zoneCentre())));
        json.add("card_corners_px", Trees.points(verdict.cardCorners()));
        json.add("uncorrected_diameter_cm", centimetres(reading.map(Reading::onPlaneMm)));
        addSizes(json, verdict.finger(), sized);
        reading.flatMap(Reading::comparison).ifPresent(widths -> json.add("method_comparison", of(widths)));
        addFormat(json, sized);
        return json;
    }

    /** {@code measurements} holds the JSON of each photo's own result. */
    public static JsonObject of(CombinedVerdict verdict, List<JsonObject> measurements) {
        JsonObject json = new JsonObject();
        json.add(
                "finger_outer_diameter_cm",
                centimetres(verdict.sized().map(finger -> finger.zone().mm())));
        json.add("confidence", number(verdict.confidence(), SCORE_PLACES));
        json.add("confidence_level", level(verdict.confidence()));
        addSizes(json, verdict.finger(), verdict.sized());
        json.add("finger", finger(verdict.finger()));
        json.add("fail_reason", text(verdict.failReason().map(FailReason::code)));
        addHint(json, verdict);
        json.add("edge_method_used", text(verdict.edgeMethodUsed().map(Trees::code)));
        verdict.basis().fingerHeightMm().ifPresent(height -> json.add("finger_height_mm", number(height, 1)));
        verdict.basis().focalLength35mm().ifPresent(length -> json.add("focal_length_35mm", number(length, 1)));
        json.add("used", array(verdict.basis().used(), JsonPrimitive::new));
        json.add("outliers", array(verdict.basis().outliers(), JsonPrimitive::new));
        json.add("measurements", array(measurements, shot -> shot));
        addFormat(json, verdict.sized());
        return json;
    }

    public static JsonObject of(Advice advice) {
        JsonObject json = new JsonObject();
        json.addProperty("ready", advice.cue().isEmpty());
        json.add("cue", text(advice.cue()));
        json.add("hint", text(advice.cue().flatMap(code -> Hints.findCue(code, Locale.ENGLISH))));
        json.add("card_corners_px", Trees.points(advice.cardCorners()));
        json.add("landmarks_px", Trees.points(advice.landmarks()));
        json.add("lean_degrees", number(advice.leanDegrees(), 1));
        json.add("tilt_degrees", number(advice.tiltDegrees(), 1));
        json.add("blur_mm", number(advice.blurMm(), 2));
        return json;
    }

    public static JsonObject of(MethodWidths widths) {
        JsonObject json = new JsonObject();
        json.add("contour", centimetres(Optional.of(widths.contourMm())));
        json.add("sobel", centimetres(widths.sobelMm()));
        json.add("difference", centimetres(widths.differenceMm()));
        json.addProperty("recommendation", Trees.code(widths.recommendation()));
        return json;
    }

    private static void addHint(JsonObject json, Judgement verdict) {
        Optional<String> code = verdict.hintCode();
        json.add("hint", text(code.flatMap(known -> Hints.find(known, Locale.ENGLISH))));
        json.add("hint_code", text(code));
        json.add("warnings", array(verdict.warnings(), warning -> new JsonPrimitive(warning.code())));
    }

    private static void addSizes(JsonObject json, Finger which, Optional<SizedFinger> sized) {
        json.add(
                "uncertainty_cm",
                centimetres(sized.map(finger -> finger.zone().error().halfWidth())));
        json.add(
                "knuckle_diameter_cm",
                centimetres(sized.flatMap(SizedFinger::knuckle).map(Width::mm)));
        json.add(
                "finger_circumference_mm",
                orNull(sized, finger -> number(finger.circumferenceMm(which), Trees.MM_PLACES)));
        json.add(
                "girth_method",
                text(sized.map(finger -> finger.dimensions().girth().isPresent() ? "measured" : "estimated")));
        json.add("ring_size", orNull(sized, finger -> ring(finger.ring(), finger.match())));
        Optional<SizedFinger.Origin> origin = sized.flatMap(SizedFinger::origin);
        json.add("ring_decided_by", text(origin.map(known -> known.byKnuckle() ? "knuckle" : "zone")));
        json.add("ring_fit", orNull(origin, known -> Fields.parse(known.fit().toJson())));
    }

    static JsonElement ring(RingSize ring, Optional<ChartMatch> place) {
        JsonObject json = Trees.GSON.toJsonTree(ring).getAsJsonObject();
        JsonObject beyond = json.remove("out_of_range").getAsJsonObject();
        place.map(match -> Trees.GSON.toJsonTree(match).getAsJsonObject()).ifPresent(chart -> {
            Optional.ofNullable(chart.remove("out_of_range")).ifPresent(side -> beyond.add("chart", side));
            json.add("chart", chart);
        });
        json.add("out_of_range", beyond);
        return json;
    }

    /** The unrounded figures are text, which no database or JavaScript client rounds on the way. */
    private static void addFormat(JsonObject json, Optional<SizedFinger> sized) {
        addVersions(json);
        json.add(ExactFigures.KEY, text(sized.map(ExactFigures::write)));
        sized.flatMap(finger -> ExactFigures.writeGirth(finger.dimensions()))
                .ifPresent(figures -> json.addProperty(ExactFigures.GIRTH_KEY, figures));
    }

    static void addVersions(JsonObject json) {
        json.addProperty("format_version", FORMAT_VERSION);
        json.addProperty("release", RELEASE);
    }

    private static JsonElement centimetres(Optional<Double> millimetres) {
        return orNull(millimetres, mm -> number(mm / 10, CM_PLACES));
    }

    static JsonElement level(OptionalDouble confidence) {
        return text(confidence.stream()
                .mapToObj(score -> ConfidenceLevel.of(score).name())
                .findAny());
    }

    private static JsonElement finger(Finger finger) {
        return text(Optional.of(finger).filter(named -> named != Finger.AUTO).map(Trees::code));
    }

    static <T> JsonElement orNull(Optional<T> value, Function<T, JsonElement> element) {
        return value.map(element).orElse(JsonNull.INSTANCE);
    }
}
