package io.github.ringsizer.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.result.FailReason;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What a route found: one result, or one for each finger.
 *
 * @param stageTimes for each photo that was measured
 */
record Findings(List<Finding> each, boolean asArray, List<Map<String, Duration>> stageTimes) {
    /**
     * One result.
     *
     * @param outcome a confidence level, a fail reason or a preview's cue, for counting
     * @param forShop the result to hand over, if it has a width that was measured here
     */
    record Finding(
            JsonObject json, Optional<FailReason> failure, String outcome, Optional<CombinedMeasurement> forShop) {
        static Finding of(CombinedMeasurement result, JsonObject json, boolean measuredHere) {
            return new Finding(
                    json,
                    result.failReason(),
                    result.failReason()
                            .map(FailReason::code)
                            .orElseGet(() -> result.confidenceLevel()
                                    .orElseThrow()
                                    .name()
                                    .toLowerCase(Locale.ROOT)),
                    Optional.of(result).filter(sized -> measuredHere && sized.isMeasured()));
        }

        int status() {
            return failure.map(reason -> reason == FailReason.IMAGE_TOO_LARGE
                            ? HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE
                            : UNPROCESSABLE)
                    .orElse(HttpServletResponse.SC_OK);
        }
    }

    private static final int UNPROCESSABLE = 422;

    static Findings of(Finding only) {
        return new Findings(List.of(only), false, List.of());
    }

    /** Several fingers are a success if any of them is. */
    Answer answer() {
        JsonArray all = new JsonArray();
        each.forEach(finding -> all.add(finding.json));
        boolean anyMeasured = each.stream().anyMatch(finding -> finding.failure.isEmpty());
        return new Answer(anyMeasured ? HttpServletResponse.SC_OK : each.get(0).status(), asArray ? all : all.get(0));
    }
}
