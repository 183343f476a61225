package io.github.ringsizer.web;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingMeasurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.size.ChartMatch;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.SizeChart;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code POST /size}: sizes a result that the client already has for another product, band or fit. */
record SizeRoute(RingSizer sizer, Map<String, Product> products, Query query) {
    /** Added to the shop's own allowance: a quarter of a US size. */
    private static final Map<String, Double> EXTRA_ALLOWANCE_MM = Map.of("snug", -0.2, "regular", 0.0, "loose", 0.2);

    /** A result of twelve views has 20 kB, and a parsed tree takes many times its text. */
    private static final int MAX_BYTES = 256 << 10;

    private static final Gson GSON = new GsonBuilder().serializeNulls().create();

    /** The result came from the client, so the shop is not handed it. */
    Route.Work size() {
        Product product = query.get("product")
                .map(name -> Optional.ofNullable(products.get(name))
                        .orElseThrow(() -> Rejection.badRequest("The server has no such product.")))
                .orElse(new Product(sizer.ringFit(), Optional.empty()));
        RingFit fit = chosen(product.fit());
        return bodies -> {
            try {
                return Findings.of(resized(text(Forms.only(bodies)), fit, product.chart()));
            } catch (IllegalArgumentException | JsonParseException malformed) {
                // Its message may repeat the client's text.
                throw notAResult();
            }
        };
    }

    private Findings.Finding resized(String json, RingFit fit, Optional<SizeChart> chart) {
        if (JsonParser.parseString(json) instanceof JsonObject keys && keys.has("measured_diameter_mm")) {
            RingMeasurement ring = sizer.refit(RingMeasurement.fromJson(json), fit);
            return onChart(Findings.Finding.of(ring, query.locale(), false), ring.ringSize(), chart);
        }
        SizingResult stored = SizingResult.fromJson(json);
        CombinedMeasurement finger = sizer.refit(
                stored instanceof Measurement single ? sizer.combine(List.of(single)) : (CombinedMeasurement) stored,
                fit);
        return onChart(
                Findings.Finding.of(finger, PhotoRoutes.parsed(finger.toJson(query.locale())), false),
                finger.ringSize(),
                chart);
    }

    private static Findings.Finding onChart(
            Findings.Finding finding, Optional<RingSize> ring, Optional<SizeChart> chart) {
        chart.flatMap(sizes -> ring.map(sizes::match))
                .ifPresent(match -> replaceChart(finding.json().getAsJsonObject("ring_size"), match));
        return finding;
    }

    private static void replaceChart(JsonObject ringSize, ChartMatch match) {
        JsonObject chart = GSON.toJsonTree(match).getAsJsonObject();
        JsonObject beyond = ringSize.getAsJsonObject("out_of_range");
        beyond.remove("chart");
        Optional.ofNullable(chart.remove("out_of_range")).ifPresent(side -> beyond.add("chart", side));
        ringSize.add("chart", chart);
    }

    private RingFit chosen(RingFit usual) {
        Double extra = EXTRA_ALLOWANCE_MM.get(query.get("fit").orElse("regular"));
        if (extra == null) {
            throw Rejection.badRequest("Set fit to snug, regular or loose.");
        }

        try {
            RingFit fit = usual.withAllowanceMm(usual.allowanceMm() + extra);
            return query.get("band_width")
                    .map(band -> fit.withBandWidthMm(Double.parseDouble(band)))
                    .orElse(fit);
        } catch (IllegalArgumentException impossible) {
            throw Rejection.badRequest("That band_width, in millimetres, or that fit is out of range.");
        }
    }

    private static String text(byte[] body) {
        if (body.length > MAX_BYTES) {
            throw notAResult();
        }
        return new String(body, StandardCharsets.UTF_8);
    }

    private static Rejection notAResult() {
        return Rejection.badRequest("Send one result of /measure, /views or /ring as the body.");
    }
}
