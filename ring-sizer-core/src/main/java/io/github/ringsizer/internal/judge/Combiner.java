package io.github.ringsizer.internal.judge;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.solution.Dimensions;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Combines the verdicts of independently measured photos of one finger. */
final class Combiner {
    /** A shot is an outlier this many standard deviations from the median of all. */
    private static final double OUTLIER_SIGMAS = 3;

    /** With two shots there is no telling which is wrong. */
    private static final int MIN_SHOTS_FOR_OUTLIERS = 3;

    private Combiner() {}

    /** {@code doubts} are warnings about the set of photos as a whole. */
    static CombinedVerdict combine(List<Verdict> verdicts, Sizing sizing, Set<Warning> doubts) {
        Finger finger = fingerOf(verdicts);
        Map<Integer, SizedFinger> measured = new LinkedHashMap<>();
        for (int i = 0; i < verdicts.size(); i++) {
            int index = i;
            verdicts.get(i).sized().ifPresent(sized -> measured.put(index, sized));
        }
        if (measured.isEmpty()) {
            return new CombinedVerdict(
                    finger, Optional.empty(), List.of(), new CombinedVerdict.Basis(List.of(), List.of()), verdicts);
        }
        // Shots whose widths are equal to the last digit are one photo sent again.
        Map<Width, SizedFinger> distinct = new LinkedHashMap<>();
        measured.values().forEach(shot -> distinct.putIfAbsent(shot.zone().inTotals(), shot));
        outliersAmong(List.copyOf(distinct.keySet())).forEach(distinct::remove);
        Map<Boolean, List<Integer>> kept = measured.keySet().stream()
                .collect(Collectors.partitioningBy(
                        i -> distinct.containsKey(
                                Objects.requireNonNull(measured.get(i)).zone().inTotals()),
                        Collectors.toUnmodifiableList()));
        var basis = new CombinedVerdict.Basis(kept.getOrDefault(true, List.of()), kept.getOrDefault(false, List.of()));

        Set<Warning> warnings = Doubts.aboutShots(verdicts);
        warnings.addAll(doubts);
        basis.used().forEach(i -> warnings.addAll(verdicts.get(i).warnings()));
        List<Width> knuckles = distinct.values().stream()
                .flatMap(shot -> shot.knuckle().stream())
                .toList();
        double score = Stats.mean(
                distinct.values().stream().mapToDouble(SizedFinger::confidence).toArray());
        return sizing.conclude(
                        finger,
                        new Dimensions(
                                Width.mean(List.copyOf(distinct.keySet())),
                                knuckles.isEmpty() ? Optional.empty() : Optional.of(Width.mean(knuckles))),
                        warnings,
                        score)
                .combined(finger, basis, verdicts);
    }

    private static Finger fingerOf(List<Verdict> verdicts) {
        if (verdicts.isEmpty()) {
            throw new IllegalArgumentException("There are no measurements to combine");
        }
        List<Finger> fingers = verdicts.stream()
                .filter(verdict ->
                        verdict.finger() != Finger.AUTO || verdict.sized().isPresent())
                .map(Verdict::finger)
                .distinct()
                .toList();
        if (fingers.size() > 1) {
            throw new IllegalArgumentException(
                    "Only measurements of one finger can be combined, but these are of " + fingers);
        }
        return fingers.isEmpty() ? Finger.AUTO : fingers.get(0);
    }

    /** Outliers must be a minority: with no agreeing majority, all shots stay and the interval widens. */
    private static List<Width> outliersAmong(List<Width> shots) {
        double median = Stats.median(shots.stream().mapToDouble(Width::mm).toArray());
        double typical =
                Stats.median(shots.stream().mapToDouble(Combiner::scatterMm).toArray());
        List<Width> far = shots.stream()
                .filter(shot -> Math.abs(shot.mm() - median) > OUTLIER_SIGMAS * Math.hypot(scatterMm(shot), typical))
                .toList();
        // Outliers that agree with each other, and cannot be of the same finger as the rest, are no accident.
        boolean anotherFinger = far.size() > 1 && Width.areOfOneFinger(far) && !Width.areOfOneFinger(shots);
        return !anotherFinger && shots.size() >= MIN_SHOTS_FOR_OUTLIERS && 2 * far.size() < shots.size()
                ? far
                : List.of();
    }

    /** The per-shot standard deviation. Results of release 0.1.0 lack it, so their total error is used. */
    private static double scatterMm(Width shot) {
        return shot.error().perShot() > 0
                ? shot.error().perShot()
                : shot.error().sigma();
    }
}
