package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What several photos say of one finger. Indices are positions in their list.
 *
 * @param sized empty, like the confidence, if no photo was measured
 * @param fingerHeightMm present, like the focal length, where views measured it
 * @param first the first photo's own verdict, whose failure is named if all failed
 */
public record CombinedVerdict(
        Finger finger,
        Optional<SizedFinger> sized,
        OptionalDouble confidence,
        List<Warning> warnings,
        List<Integer> used,
        List<Integer> outliers,
        OptionalDouble fingerHeightMm,
        OptionalDouble focalLength35mm,
        Verdict first) {
    public Optional<FailReason> failReason() {
        return sized.isPresent() ? Optional.empty() : first.failReason();
    }

    public Optional<String> hintCode() {
        return sized.isPresent() ? warnings.stream().findFirst().map(Warning::code) : first.hintCode();
    }

    public CombinedVerdict with(SizedFinger newSize, double newConfidence, List<Warning> newWarnings) {
        return new CombinedVerdict(
                finger,
                Optional.of(newSize),
                OptionalDouble.of(newConfidence),
                newWarnings,
                used,
                outliers,
                fingerHeightMm,
                focalLength35mm,
                first);
    }
}
