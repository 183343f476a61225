package io.github.ringsizer.internal.verdict;

import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The combined result of several photos of one finger.
 *
 * @param sized empty if no photo was measured
 * @param shots each photo's own verdict
 */
public record CombinedVerdict(
        Finger finger, Optional<SizedFinger> sized, List<Warning> warnings, Basis basis, List<Verdict> shots)
        implements Judgement {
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

    /** The commonest among the photos that were used. */
    @Override
    public Optional<EdgeMethodUsed> edgeMethodUsed() {
        List<EdgeMethodUsed> used = basis.used.stream()
                .flatMap(i -> shots.get(i).edgeMethodUsed().stream())
                .toList();
        return used.stream().max(Comparator.comparingInt(method -> Collections.frequency(used, method)));
    }

    @Override
    public Optional<FailReason> failReason() {
        return sized.isPresent() ? Optional.empty() : failure().failReason();
    }

    @Override
    public Optional<String> hintCode() {
        return sized.isPresent()
                ? warnings.stream().findFirst().map(Warning::code)
                : failure().hintCode();
    }

    /** A ring would spoil the retake too, so it is named first. */
    private Verdict failure() {
        return shots.stream()
                .filter(shot -> shot.failReason().equals(Optional.of(FailReason.RING_ON_FINGER)))
                .findFirst()
                .orElse(shots.get(0));
    }
}
