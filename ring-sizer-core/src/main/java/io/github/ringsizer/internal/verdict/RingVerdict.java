package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.List;
import java.util.Optional;

/**
 * The result for a loose ring.
 *
 * @param warnings most pressing first
 */
public record RingVerdict(Outcome<SizedRing> ring, List<Warning> warnings) {
    public Optional<FailReason> failReason() {
        return ring.refusal().map(Outcome.Refused::reason);
    }

    /** Darkness hides things, so it is the likely cause wherever something was not found. */
    public Optional<String> hintCode() {
        return failReason()
                .filter(reason -> !warnings.contains(Warning.TOO_DARK))
                .map(FailReason::code)
                .or(() -> warnings.stream().findFirst().map(Warning::code));
    }
}
