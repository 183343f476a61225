package io.github.ringsizer.web;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Objects;

/** Tags are the library's own codes, never a client's text, so their number is bounded. */
record MicrometerMeters(MeterRegistry registry) implements Meters {
    static Meters in(MeterRegistry registry) {
        return new MicrometerMeters(Objects.requireNonNull(registry, "registry"));
    }

    @Override
    public void count(Route route, String outcome) {
        registry.counter("ringsizer.results", "route", route.code(), "outcome", outcome)
                .increment();
    }

    @Override
    public void time(String stage, Duration time) {
        registry.timer("ringsizer.stage", "stage", stage).record(time);
    }
}
