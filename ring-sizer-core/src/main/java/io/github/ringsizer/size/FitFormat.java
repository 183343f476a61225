package io.github.ringsizer.size;

import com.google.gson.JsonObject;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.json.Fields;
import io.github.ringsizer.internal.json.Trees;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;

/** A fit's JSON. docs/stored-results.md states the format. */
final class FitFormat {
    private static final String KNUCKLE = "knuckle_factor";
    private static final String ALLOWANCE = "allowance_mm";
    private static final String BAND = "band_width_mm";
    private static final String WIDE_BAND = "wide_band_allowance";
    private static final String SPREAD = "spread_mm";
    private static final String FINGERS = "fingers";
    private static final String MEASURED = "measured_girth";

    private FitFormat() {}

    /** What the fit has no figures of its own for is left out. */
    static JsonObject write(RingFit fit, boolean hasSpread, Set<Finger> ownFingers, boolean hasMeasured) {
        JsonObject json = new JsonObject();
        json.addProperty(KNUCKLE, fit.knuckleFactor());
        json.addProperty(ALLOWANCE, fit.allowanceMm());
        json.addProperty(BAND, fit.bandWidthMm());
        json.addProperty(WIDE_BAND, fit.wideBandAllowance());
        if (hasSpread) {
            json.addProperty(SPREAD, fit.spreadMm());
        }
        if (!ownFingers.isEmpty()) {
            JsonObject fingers = new JsonObject();
            ownFingers.forEach(finger -> fingers.add(Trees.code(finger), pair(fit, finger)));
            json.add(FINGERS, fingers);
        }
        if (hasMeasured) {
            json.add(MEASURED, pair(fit.forMeasuredGirth(Finger.AUTO).orElseThrow(), Finger.AUTO));
        }
        return json;
    }

    static RingFit read(Fields json) {
        // Otherwise any other object would pass for the default fit.
        if (Collections.disjoint(
                json.tree().keySet(), List.of(KNUCKLE, ALLOWANCE, BAND, WIDE_BAND, SPREAD, FINGERS, MEASURED))) {
            throw new IllegalArgumentException(
                    "The text is no ring fit: it has none of a fit's keys, such as " + ALLOWANCE);
        }
        RingFit fit = RingFit.defaults();
        ToDoubleBiFunction<String, Double> stated = (key, usual) -> json.has(key) ? number(json, key) : usual;
        fit = fit.withKnuckleFactor(stated.applyAsDouble(KNUCKLE, fit.knuckleFactor()))
                .withAllowanceMm(stated.applyAsDouble(ALLOWANCE, fit.allowanceMm()))
                .withBandWidthMm(stated.applyAsDouble(BAND, fit.bandWidthMm()))
                .withWideBandAllowance(stated.applyAsDouble(WIDE_BAND, fit.wideBandAllowance()));
        fit = json.has(SPREAD) ? fit.withSpreadMm(number(json, SPREAD)) : fit;
        for (Finger finger : Finger.values()) {
            Optional<Fields> own = json.object(FINGERS).flatMap(fingers -> fingers.object(Trees.code(finger)));
            fit = own.isPresent()
                    ? fit.withFinger(finger, number(own.get(), ALLOWANCE), number(own.get(), SPREAD))
                    : fit;
        }
        Optional<Fields> measured = json.object(MEASURED);
        return measured.isPresent()
                ? fit.withMeasuredGirth(number(measured.get(), ALLOWANCE), number(measured.get(), SPREAD))
                : fit;
    }

    private static JsonObject pair(RingFit fit, Finger finger) {
        JsonObject json = new JsonObject();
        json.addProperty(ALLOWANCE, fit.allowanceMm(finger));
        json.addProperty(SPREAD, fit.spreadMm(finger));
        return json;
    }

    /** The fit itself checks the range. */
    private static double number(Fields json, String key) {
        return json.number(key, -Double.MAX_VALUE, Double.MAX_VALUE);
    }
}
