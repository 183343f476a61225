package io.github.ringsizer.internal.observe;

import io.github.ringsizer.internal.observation.Outline;
import io.github.ringsizer.internal.observe.finger.RingZone;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.internal.observe.width.RefinedEdges;
import java.util.Optional;

/** What was traced of one finger, as far as its stages got. */
public record Tracing(
        Optional<Trace> trace, Optional<RingZone> zone, Optional<RefinedEdges> refined, Optional<Outline> silhouette) {
    public static final Tracing NOTHING =
            new Tracing(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
