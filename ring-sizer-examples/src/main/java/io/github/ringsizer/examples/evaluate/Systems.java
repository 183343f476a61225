package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.size.SizeSystem;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names by which tables and flags call the systems of sizes. */
public final class Systems {
    public static final String NAMES = "us, iso, uk, jp, it, hk, in, br or diameter";

    private static final Map<String, SizeSystem> KEYS = Map.of(
            "eu",
            SizeSystem.ISO,
            "jp",
            SizeSystem.JAPAN,
            "it",
            SizeSystem.ITALY,
            "hk",
            SizeSystem.HONG_KONG,
            "in",
            SizeSystem.INDIA,
            "br",
            SizeSystem.BRAZIL);

    private Systems() {}

    /** By its key in JSON or its full name, in any case. */
    public static Optional<SizeSystem> named(String name) {
        return Optional.ofNullable(KEYS.get(name.toLowerCase(Locale.ROOT)))
                .or(() -> Arrays.stream(SizeSystem.values())
                        .filter(system -> system.name().equalsIgnoreCase(name))
                        .findAny());
    }
}
