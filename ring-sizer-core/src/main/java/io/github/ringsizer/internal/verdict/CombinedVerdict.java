package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The combined result of several photos of one finger.
 *
 * @param sized empty if no photo was measured
 * @param first the first photo's own verdict, whose failure is named if all failed
 */
public record CombinedVerdict(
        Finger finger, Optional<SizedFinger> sized, List<Warning> warnings, Basis basis, Verdict first) {
    /**
     * The photos and estimates behind the result. Indices are positions in the list of photos.
     *
     * @param fingerHeightMm present, like the focal length, where views measured it
     */
    public record Basis(
            List<Integer> used, List<Integer> outliers, OptionalDouble fingerHeightMm, OptionalDouble focalLength35mm) {
        public Basis(List<Integer> used, List<Integer> outliers) {
            this(used, outliers, OptionalDouble.empty(), OptionalDouble.empty());
        }
    }

    public OptionalDouble confidence() {
        return sized.stream().mapToDouble(SizedFinger::confidence).findAny();
    }

    public Optional<FailReason> failReason() {
        return sized.isPresent() ? Optional.empty() : first.failReason();
    }

    public Optional<String> hintCode() {
        return sized.isPresent() ? warnings.stream().findFirst().map(Warning::code) : first.hintCode();
    }
}
