package io.github.ringsizer.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.RingMeasurement;
import io.github.ringsizer.confidence.ConfidenceLevel;
import io.github.ringsizer.result.FailReason;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
     * @param forShop hands the result over and gives its reference, if it has a size that was measured here
     */
    record Finding(JsonObject json, Optional<FailReason> failure, String outcome, Optional<Delivery> forShop) {
        static Finding of(CombinedMeasurement result, JsonObject json, boolean measuredHere) {
            return of(
                    json,
                    result.failReason(),
                    result.confidenceLevel(),
                    measuredHere,
                    (shop, request) -> shop.handle(result, request));
        }

        static Finding of(RingMeasurement result, Locale locale, boolean measuredHere) {
            return of(
                    PhotoRoutes.parsed(result.toJson(locale)),
                    result.failReason(),
                    result.confidenceLevel(),
                    measuredHere,
                    (shop, request) -> shop.handleRing(result, request));
        }

        private static Finding of(
                JsonObject json,
                Optional<FailReason> failure,
                Optional<ConfidenceLevel> level,
                boolean measuredHere,
                Delivery delivery) {
            return new Finding(
                    json,
                    failure,
                    failure.map(FailReason::code)
                            .orElseGet(() -> level.orElseThrow().name().toLowerCase(Locale.ROOT)),
                    Optional.of(delivery).filter(any -> measuredHere && failure.isEmpty()));
        }

        int status() {
            return failure.map(reason -> reason == FailReason.IMAGE_TOO_LARGE
                            ? HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE
                            : UNPROCESSABLE)
                    .orElse(HttpServletResponse.SC_OK);
        }
    }

    interface Delivery {
        @Nullable
        String to(ResultHandler shop, HttpServletRequest request);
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
