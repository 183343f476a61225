package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What several photos say of one finger. Indices are positions in their list.
 *
 * @param sized empty, like the confidence, if no photo was measured
 * @param fingerHeightMm present, like the focal length, where views measured it
 */
public record CombinedVerdict(
        Finger finger,
        Optional<SizedFinger> sized,
        OptionalDouble confidence,
        List<Warning> warnings,
        List<Integer> used,
        List<Integer> outliers,
        OptionalDouble fingerHeightMm,
        OptionalDouble focalLength35mm) {}
