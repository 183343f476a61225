package io.github.ringsizer.internal.judge;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.solution.Width;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.Reading;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.Warning;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Joins the verdicts of several photos of one finger, each of which stands by itself. */
final class Combiner {
    /** A shot is an outlier this many standard deviations from the median of all. */
    private static final double OUTLIER_SIGMAS = 3;

    /** With two shots there is no telling which is wrong. */
    private static final int LEAST_SHOTS_FOR_OUTLIERS = 3;

    private record Shot(int index, Reading reading, List<Warning> warnings) {
        Width zone() {
            return reading.sized().zone();
        }

        /** How far it may lie from another shot. A result of release 0.1.0 does not say, so all of its error counts. */
        double scatterMm() {
            return zone().error().perShot() > 0
                    ? zone().error().perShot()
                    : zone().error().sigma();
        }
    }

    private Combiner() {}

    /** {@code doubts} are warnings about the photos together. */
    static CombinedVerdict combine(List<Verdict> verdicts, Sizing sizing, Set<Warning> doubts) {
        Finger finger = fingerOf(verdicts);
        List<Shot> measured = IntStream.range(0, verdicts.size())
                .boxed()
                .flatMap(i ->
                        verdicts
                                .get(i)
                                .reading()
                                .made()
                                .map(reading ->
                                        new Shot(i, reading, verdicts.get(i).warnings()))
                                .stream())
                .toList();
        if (measured.isEmpty()) {
            return new CombinedVerdict(
                    finger,
                    Optional.empty(),
                    OptionalDouble.empty(),
                    List.of(),
                    List.of(),
                    List.of(),
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    verdicts.get(0));
        }
        List<Integer> outliers = outliersAmong(measured);
        List<Shot> used =
                measured.stream().filter(shot -> !outliers.contains(shot.index)).toList();
        List<Width> knuckles = used.stream()
                .flatMap(shot -> shot.reading.sized().knuckle().stream())
                .toList();
        SizedFinger sized = sizing.size(
                Width.mean(used.stream().map(Shot::zone).toList()),
                knuckles.isEmpty() ? Optional.empty() : Optional.of(Width.mean(knuckles)));
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        used.forEach(shot -> warnings.addAll(shot.warnings));
        warnings.addAll(doubts);
        warnings.remove(Warning.WIDE_INTERVAL);
        if (Doubts.isWide(sized)) {
            warnings.add(Warning.WIDE_INTERVAL);
        }
        double confidence = used.stream()
                .mapToDouble(shot -> shot.reading.confidence())
                .average()
                .orElseThrow();
        return new CombinedVerdict(
                finger,
                Optional.of(sized),
                OptionalDouble.of(Confidence.limited(confidence, sized, warnings)),
                List.copyOf(warnings),
                used.stream().map(Shot::index).toList(),
                outliers,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                verdicts.get(0));
    }

    private static Finger fingerOf(List<Verdict> verdicts) {
        if (verdicts.isEmpty()) {
            throw new IllegalArgumentException("There are no measurements to combine");
        }
        List<Finger> fingers = verdicts.stream()
                .filter(verdict -> verdict.finger() != Finger.AUTO
                        || verdict.reading().made().isPresent())
                .map(Verdict::finger)
                .distinct()
                .toList();
        if (fingers.size() > 1) {
            throw new IllegalArgumentException(
                    "Only measurements of one finger can be combined, but these are of " + fingers);
        }
        return fingers.isEmpty() ? Finger.AUTO : fingers.get(0);
    }

    /** Outliers are a minority by definition: where there is no agreeing majority, all stay and the interval widens. */
    private static List<Integer> outliersAmong(List<Shot> shots) {
        double median = Stats.median(
                shots.stream().mapToDouble(shot -> shot.zone().mm()).toArray());
        double typical = Stats.median(
                shots.stream().mapToDouble(shot -> shot.scatterMm()).toArray());
        List<Integer> far = shots.stream()
                .filter(shot ->
                        Math.abs(shot.zone().mm() - median) > OUTLIER_SIGMAS * Math.hypot(shot.scatterMm(), typical))
                .map(Shot::index)
                .toList();
        return shots.size() >= LEAST_SHOTS_FOR_OUTLIERS && 2 * far.size() < shots.size() ? far : List.of();
    }
}
