package io.github.ringsizer;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.camera.CameraTags;
import io.github.ringsizer.internal.judge.Coach;
import io.github.ringsizer.internal.judge.Judge;
import io.github.ringsizer.internal.observation.Observation;
import io.github.ringsizer.internal.observation.RingObservation;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observe.Observer;
import io.github.ringsizer.internal.observe.RingStudy;
import io.github.ringsizer.internal.observe.Study;
import io.github.ringsizer.internal.overlay.Exhibit;
import io.github.ringsizer.internal.overlay.RingOverlay;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.Solution;
import io.github.ringsizer.internal.solve.Solver;
import io.github.ringsizer.internal.timing.Stopwatch;
import io.github.ringsizer.internal.timing.Stopwatch.Stage;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.Judgement;
import io.github.ringsizer.internal.verdict.RingVerdict;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.size.RingFit;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The whole flow: observe, solve, judge. It keeps no state between calls. */
record Pipeline(Observer observer, Previewer previewer, Solver solver, Judge judge, boolean blankCard) {
    private static final Logger LOG = LoggerFactory.getLogger(RingSizer.class);
    private static final Logger BUDGETS = LoggerFactory.getLogger("io.github.ringsizer.budget");

    /** Gives the observer of a live frame, from the card's corners and the hand's landmarks in the frame before. */
    interface Previewer {
        Observer after(List<Point> card, List<Point> hand);
    }

    List<Measurement> measure(PhotoSource source, List<Finger> fingers) {
        Stopwatch stopwatch = new Stopwatch();
        return conclude(observer.observe(source, fingers, stopwatch).observation(), fingers, stopwatch);
    }

    List<Inspection> inspect(PhotoSource source, List<Finger> fingers) {
        Stopwatch stopwatch = new Stopwatch();
        Study study = observer.observe(source, fingers, stopwatch);
        List<Card> blanked = blankCard ? observer.cardsIn(study) : List.of();
        return conclude(study.observation(), fingers, stopwatch).stream()
                .map(result ->
                        new Inspection(result, Exhibit.of(study, observer.tracingOf(study, result.finger()), blanked)))
                .toList();
    }

    /** Each photo's pixels are dropped before the next is decoded. Every finger is observed, since each steadies the fit. */
    List<CombinedMeasurement> measureViews(List<PhotoSource> sources, List<Finger> fingers) {
        List<Stopwatch> stopwatches =
                Stream.generate(Stopwatch::new).limit(sources.size()).toList();
        Solution solution = solver.solve(IntStream.range(0, sources.size())
                .mapToObj(i -> observer.observe(sources.get(i), Skeleton.FINGERS, stopwatches.get(i))
                        .observation())
                .toList());
        return fingers.stream()
                .map(finger -> {
                    List<Measurement> shots = IntStream.range(0, sources.size())
                            .mapToObj(i -> report(solution.photos().get(i), finger, stopwatches.get(i)))
                            .toList();
                    return new CombinedMeasurement(
                            logged(judge.verdict(
                                    solution,
                                    shots.stream().map(Measurement::verdict).toList())),
                            shots,
                            Optional.ofNullable(solution.together().get(finger)),
                            Optional.empty());
                })
                .toList();
    }

    RingMeasurement measureRing(List<PhotoSource> sources) {
        return concludeRing(sources.stream()
                .map(source -> observer.observeRing(source).observation())
                .toList());
    }

    BufferedImage drawRing(PhotoSource source) {
        RingStudy seen = observer.observeRing(source);
        RingMeasurement result = concludeRing(List.of(seen.observation()));
        return RingOverlay.draw(
                Exhibit.ofCard(seen.study(), blankCard ? seen.study().cards() : List.of()),
                seen.rings().made().orElse(List.of()),
                Headline.of(result.verdict()),
                result.hint().orElse(""));
    }

    RingMeasurement refit(RingMeasurement result, RingFit fit) {
        return new RingMeasurement(judge.ofRings().refit(result.verdict(), fit), Optional.empty());
    }

    Preview preview(PhotoSource frame, Finger finger, List<Point> lastCard, List<Point> lastHand) {
        Observation seen = previewer
                .after(lastCard, lastHand)
                .observe(frame, List.of(finger), new Stopwatch())
                .observation();
        PhotoSolution solved = solver.solve(List.of(seen)).photos().get(0);
        return new Preview(Coach.advise(solved, judge.verdict(solved, finger)));
    }

    CombinedMeasurement refit(CombinedMeasurement result, RingFit fit) {
        return new CombinedMeasurement(
                judge.refit(result.verdict(), fit), result.measurements(), Optional.empty(), Optional.empty());
    }

    CombinedMeasurement combine(List<Measurement> shots) {
        return new CombinedMeasurement(
                logged(judge.combine(shots.stream().map(Measurement::verdict).toList())),
                shots,
                Optional.empty(),
                Optional.empty());
    }

    private List<Measurement> conclude(Observation observation, List<Finger> fingers, Stopwatch stopwatch) {
        if (!observation.camera().equals(CameraTags.NONE)) {
            stopwatch.start(Stage.SCALE);
        }
        Solution solution = solver.solve(List.of(observation));
        stopwatch.stop();
        return fingers.stream()
                .map(finger -> report(solution.photos().get(0), finger, stopwatch))
                .toList();
    }

    private RingMeasurement concludeRing(List<RingObservation> seen) {
        RingVerdict verdict = judge.ofRings().verdict(solver.solveRing(seen), seen);
        verdict.ring()
                .made()
                .ifPresent(sized -> BUDGETS.debug(
                        "Error budget of the ring:\n{}", sized.diameter().error()));
        return new RingMeasurement(verdict, Optional.empty());
    }

    private Measurement report(PhotoSolution photo, Finger finger, Stopwatch stopwatch) {
        long start = System.nanoTime();
        Verdict verdict = logged(judge.verdict(photo, finger));
        if (verdict.sized().isPresent()) {
            stopwatch.of(verdict.finger()).addSince(start, Stage.SIZE);
        }
        Measurement result = new Measurement(verdict, stopwatch.times(verdict.finger()), Optional.empty());
        LOG.debug("Fail reason {}, warnings {}, times {}", result.failReason(), result.warnings(), result.stageTimes());
        return result;
    }

    private static <V extends Judgement> V logged(V verdict) {
        String basis = verdict instanceof CombinedVerdict ? "all photos" : "one photo";
        verdict.sized()
                .ifPresent(sized -> BUDGETS.debug(
                        "Error budget of {} from {}:\n{}",
                        verdict.finger(),
                        basis,
                        sized.zone().error()));
        return verdict;
    }
}
