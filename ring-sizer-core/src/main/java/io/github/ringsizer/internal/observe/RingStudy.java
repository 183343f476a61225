package io.github.ringsizer.internal.observe;

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observation.RingObservation;
import io.github.ringsizer.internal.observation.RingSighting;
import io.github.ringsizer.result.FailReason;
import java.util.List;

/** The rings in a photo, with the pixels behind them that only pictures need. */
public record RingStudy(Study study, Outcome<List<RingSighting>> rings) {
    public RingObservation observation() {
        return new RingObservation(study.observation(), rings.then(all -> {
            if (all.size() != 1) {
                throw new Refusal(all.isEmpty() ? FailReason.RING_NOT_DETECTED : FailReason.SEVERAL_RINGS);
            }
            return all.get(0);
        }));
    }
}
