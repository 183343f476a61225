package io.github.ringsizer.web;

import java.time.Duration;

/** Receives counts and times, and by default drops them. It keeps Micrometer out of the classes that always load. */
interface Meters {
    default void count(Route route, String outcome) {}

    default void time(String stage, Duration time) {}
}
