package io.github.ringsizer.web.spring;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.SizeChart;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code ring-sizer.*} properties. One that is null keeps the library's default. An IDE shows these descriptions.
 *
 * @param enabled Whether to set up the RingSizer bean and the routes.
 * @param path Where the routes are, whatever spring.mvc.servlet.path is.
 * @param workers How many photos are measured at once. The default is one a core.
 * @param queue How many more measurements may wait. The default is 8.
 * @param maxUploadBytes The largest request. The default is 32 MiB.
 * @param mediaTypes The formats that shoppers may send, such as image/jpeg. The default is all.
 * @param allowedOrigins Other sites whose pages may call the routes.
 * @param chart Your own sizes, each with a label and an inner-diameter-mm.
 * @param products Rings by name, each with its own chart, band-width-mm and allowance-mm.
 */
@ConfigurationProperties("ring-sizer")
record RingSizerProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("/ring-sizer") String path,
        @Nullable Integer workers,
        @Nullable Integer queue,
        @Nullable Integer maxUploadBytes,
        @DefaultValue List<String> mediaTypes,
        @DefaultValue List<String> allowedOrigins,
        @DefaultValue Fit fit,
        @DefaultValue List<ChartSize> chart,
        @DefaultValue Map<String, Product> products) {
    /**
     * How a ring should fit.
     *
     * @param json A stored fit, which the other fit properties then change.
     * @param allowanceMm Added to the ring's diameter.
     * @param bandWidthMm The band's width. Beyond 4 mm it needs a larger ring.
     * @param knuckleFactor The share of the knuckle's width that a ring must pass.
     * @param spreadMm One spread of fit for all fingers, which then count as round.
     * @param fingers Each finger's own allowance-mm and spread-mm.
     */
    record Fit(
            @Nullable String json,
            @Nullable Double allowanceMm,
            @Nullable Double bandWidthMm,
            @Nullable Double knuckleFactor,
            @Nullable Double spreadMm,
            @DefaultValue Map<Finger, FingerFit> fingers) {
        RingFit toRingFit() {
            RingFit fit = json == null ? RingFit.defaults() : RingFit.fromJson(json);
            fit = allowanceMm == null ? fit : fit.withAllowanceMm(allowanceMm);
            fit = bandWidthMm == null ? fit : fit.withBandWidthMm(bandWidthMm);
            fit = knuckleFactor == null ? fit : fit.withKnuckleFactor(knuckleFactor);
            fit = spreadMm == null ? fit : fit.withSpreadMm(spreadMm);
            for (Map.Entry<Finger, FingerFit> own : fingers.entrySet()) {
                Finger finger = own.getKey();
                if (fit.girthFactor(finger) != RingFit.defaults().girthFactor(finger)
                        && own.getValue().allowanceMm == null) {
                    // The allowance for all fingers then includes the girth, which would count twice.
                    throw new IllegalArgumentException(
                            "With ring-sizer.fit.spread-mm, each finger under fit.fingers needs its own allowance-mm");
                }
                fit = fit.withFinger(
                        finger,
                        Objects.requireNonNullElse(own.getValue().allowanceMm, fit.allowanceMm(finger)),
                        Objects.requireNonNullElse(own.getValue().spreadMm, fit.spreadMm(finger)));
            }
            return fit;
        }
    }

    record FingerFit(@Nullable Double allowanceMm, @Nullable Double spreadMm) {}

    record ChartSize(String label, double innerDiameterMm) {}

    record Product(
            @Nullable Double allowanceMm,
            @Nullable Double bandWidthMm,
            @DefaultValue List<ChartSize> chart) {
        RingFit fitFrom(RingFit usual) {
            RingFit fit = allowanceMm == null ? usual : usual.withAllowanceMm(allowanceMm);
            return bandWidthMm == null ? fit : fit.withBandWidthMm(bandWidthMm);
        }
    }

    /** The path with one slash before it and the wildcard after. */
    String mapping() {
        return ("/" + path + "/").replaceAll("[/*]+", "/") + "*";
    }

    static Optional<SizeChart> chartOf(List<ChartSize> chart) {
        return chart.isEmpty()
                ? Optional.empty()
                : Optional.of(SizeChart.of(chart.stream()
                        .map(size -> new SizeChart.Entry(size.label, size.innerDiameterMm))
                        .toList()));
    }
}
