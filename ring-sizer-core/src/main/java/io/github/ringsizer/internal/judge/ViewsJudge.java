package io.github.ringsizer.internal.judge;

import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.Solution;
import io.github.ringsizer.internal.solution.ViewsSolution;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** Judges a finger that several views show. Where they did not measure it together, their own verdicts are combined. */
record ViewsJudge(Sizing sizing, ConfidenceModel model) {
    /** What the views together settle, or is judged afresh of their result. */
    private static final Set<Warning> SETTLED = Set.of(
            Warning.FOCAL_LENGTH_ASSUMED, Warning.VIEW_TILTED, Warning.WIDE_INTERVAL, Warning.KNUCKLE_NOT_MEASURED);

    CombinedVerdict verdict(Solution views, List<Verdict> shots) {
        Finger finger = shots.get(0).finger();
        return Optional.ofNullable(views.together().get(finger))
                .filter(solved -> shots.get(solved.clearest()).reading().made().isPresent())
                .flatMap(solved -> Outcome.attempt(() -> together(views.photos().get(solved.clearest()), solved, shots))
                        .made())
                .orElseGet(() -> Combiner.combine(
                        shots, sizing, Set.of(views.handMoved() ? Warning.HAND_MOVED : Warning.VIEWS_TOO_ALIKE)));
    }

    private CombinedVerdict together(PhotoSolution clearest, ViewsSolution solved, List<Verdict> shots) {
        Finger finger = shots.get(0).finger();
        SizedFinger sized =
                sizing.size(sizing.calibrated(solved.zone()), solved.knuckle().map(sizing::calibrated));
        // What is wrong with another view alone has already cost it its say.
        Set<Warning> warnings = Doubts.aboutSize(sized);
        shots.get(solved.clearest()).warnings().stream()
                .filter(warning -> !SETTLED.contains(warning))
                .forEach(warnings::add);
        if (solved.focalLength35mm().isEmpty()) {
            warnings.add(Warning.FOCAL_LENGTH_ASSUMED);
        }
        if (shots.stream()
                .anyMatch(shot -> shot.reading()
                        .refusal()
                        .filter(refused -> refused.reason() == FailReason.RING_ON_FINGER)
                        .isPresent())) {
            warnings.add(Warning.RING_NEAR_ZONE);
        }
        FingerSolution seen =
                Objects.requireNonNull(clearest.fingers().get(finger)).orRefuse();
        double confidence = Confidence.limited(
                model.confidence(Confidence.evidence(clearest, seen, sized.zone())), sized, warnings);
        Function<Boolean, List<Integer>> photos = used -> solved.sightlines().stream()
                .filter(line -> used == (line.leftAgrees() || line.rightAgrees()))
                .map(ViewsSolution.Sightline::photo)
                .toList();
        return new CombinedVerdict(
                finger,
                Optional.of(sized),
                OptionalDouble.of(confidence),
                List.copyOf(warnings),
                photos.apply(true),
                photos.apply(false),
                OptionalDouble.of(solved.heightMm()),
                solved.focalLength35mm(),
                shots.get(0));
    }
}
