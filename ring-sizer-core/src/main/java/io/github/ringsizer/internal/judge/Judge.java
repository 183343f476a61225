package io.github.ringsizer.internal.judge;

import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.confidence.Evidence;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.solution.Dimensions;
import io.github.ringsizer.internal.solution.ErrorBudget;
import io.github.ringsizer.internal.solution.ErrorSource;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.solution.Solution;
import io.github.ringsizer.internal.solution.ViewsSolution;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.MethodWidths;
import io.github.ringsizer.internal.verdict.Reading;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.RingFit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The third step: reads the error budgets, and decides the warnings, the confidence and the ring size. */
public record Judge(EdgeMethod edgeMethod, Sizing sizing, ConfidenceModel model) {

    /** Above this confidence in the scale, the view's angle is fine. */
    private static final double GOOD_SCALE_CONFIDENCE = 0.9;

    /** Blur, as a Gaussian's sigma, from which an edge is lost in the finger's shading. */
    private static final double HOPELESS_BLUR_MM = 1.5;

    /** How far the girth over pi lies from what the width alone suggests, on scans made flatter and deeper. */
    private static final double ESTIMATED_GIRTH_ERROR_MM = 0.6;

    /** Confidences closer than this are a tie, which goes to the finger nearer the thumb. */
    private static final double CLEARLY_BETTER = 0.02;

    /** Half-widths of the interval for which the measurement's score is 1 and 0. */
    private static final double TIGHT_INTERVAL_MM = 0.35;

    private static final double USELESS_INTERVAL_MM = 1.5;

    /** The errors of their place up to which edges count as clear, and from which they count as mere noise. */
    private static final double CLEAR_EDGES_MM = 0.2;

    private static final double LOST_EDGES_MM = 0.8;

    /** {@link Finger#AUTO} takes the observed finger with the highest confidence. */
    public Verdict verdict(PhotoSolution photo, Finger finger) {
        Set<Warning> warnings = Doubts.aboutPhoto(photo);
        Outcome<ScaleSolution> scale = photo.observation().fingers().then(found -> usableScale(photo));
        if (scale.made().isPresent() && finger == Finger.AUTO) {
            return surest(
                    photo.fingers().keySet().stream()
                            .map(each -> verdict(photo, each))
                            .toList(),
                    verdict -> verdict.confidence().orElse(-1));
        }
        Outcome<Reading> reading = scale.then(usable -> read(photo, finger, warnings));
        return new Verdict(
                finger,
                reading,
                List.copyOf(warnings),
                photo.scale()
                        .flatMap(solved -> photo.observation().card())
                        .map(seen -> seen.card().corners())
                        .orElse(List.of()),
                photo.scale().stream()
                        .mapToDouble(solved -> 10 * solved.pixelsPerMm())
                        .findAny(),
                photo.observation().hand().isPresent(),
                photo.scale()
                        .filter(solved -> solved.confidence() > GOOD_SCALE_CONFIDENCE)
                        .isPresent());
    }

    public RingJudge ofRings() {
        return new RingJudge(sizing, model);
    }

    public CombinedVerdict combine(List<Verdict> shots) {
        return Combiner.combine(shots, sizing, Set.of());
    }

    /** The verdict of the multi-view fit or, if that did not measure the finger, the single verdicts combined. */
    public CombinedVerdict verdict(Solution views, List<Verdict> shots) {
        Set<Warning> whyNot = switch (views.agreement()) {
            case DIFFERENT_HANDS -> Set.of(Warning.PHOTOS_DISAGREE, Warning.HAND_MOVED);
            case MOVED -> Set.of(Warning.HAND_MOVED);
            // A refusal for a ring explains the missing fit, so the views are not blamed for being too alike.
            case STILL -> Doubts.aboutShots(shots).isEmpty() ? Set.of(Warning.VIEWS_TOO_ALIKE) : Set.of();
        };
        return Optional.ofNullable(views.together().get(shots.get(0).finger()))
                .filter(solved -> shots.get(solved.clearest()).failReason().isEmpty())
                .map(solved -> together(views.photos(), solved, shots))
                .orElseGet(() -> Combiner.combine(shots, sizing, whyNot));
    }

    /** Sizes the same widths for another fit. Confidence can fall, if an uncertain knuckle now decides, not rise. */
    public CombinedVerdict refit(CombinedVerdict verdict, RingFit fit) {
        return verdict.sized()
                .map(old -> sizing.with(fit)
                        .conclude(verdict.finger(), old.dimensions(), verdict.warnings(), old.confidence())
                        .combined(verdict.finger(), verdict.basis(), verdict.shots()))
                .orElse(verdict);
    }

    /** Only the clearest view's warnings carry over: the fit has already down-weighted the faults of the others. */
    private CombinedVerdict together(List<PhotoSolution> photos, ViewsSolution solved, List<Verdict> shots) {
        PhotoSolution clearest = photos.get(solved.clearest());
        Finger finger = shots.get(0).finger();
        // From far aside, a ring on a neighbour seems to lie across this finger.
        Set<Warning> doubts = Doubts.aboutShots(IntStream.range(0, shots.size())
                .filter(i ->
                        photos.get(i).scale().filter(ScaleSolution::isSteep).isEmpty())
                .mapToObj(shots::get)
                .toList());
        doubts.addAll(shots.get(solved.clearest()).warnings());
        doubts.removeAll(Set.of(Warning.VIEW_TILTED, Warning.FOCAL_LENGTH_ASSUMED));
        if (solved.focalLength35mm().isEmpty()) {
            doubts.add(Warning.FOCAL_LENGTH_ASSUMED);
        }
        FingerSolution seen =
                Objects.requireNonNull(clearest.fingers().get(finger)).orRefuse();
        var basis = new CombinedVerdict.Basis(
                measured(solved.photos(true), shots),
                measured(solved.photos(false), shots),
                OptionalDouble.of(solved.heightMm()),
                solved.focalLength35mm());
        return conclude(clearest, finger, seen, betterGirth(solved.dimensions()), doubts)
                .combined(finger, basis, shots);
    }

    /** The fit may use a view that is too tilted to be measured alone, but a stored result lists only those that were. */
    private static List<Integer> measured(List<Integer> photos, List<Verdict> shots) {
        return photos.stream()
                .filter(photo -> shots.get(photo).sized().isPresent())
                .toList();
    }

    /** The girth counts as measured only where the views tell it better than the width and a usual finger's shape do. */
    private static Dimensions betterGirth(Dimensions size) {
        double estimateError = Math.hypot(size.zone().error().sigma(), ESTIMATED_GIRTH_ERROR_MM);
        return size.girth()
                        .filter(girth -> girth.error().sigma() < estimateError)
                        .isPresent()
                ? size
                : size.widthsOnly();
    }

    /** The most confident candidate; near-ties go to the earlier one. */
    public static <T> T surest(List<T> candidates, ToDoubleFunction<T> confidence) {
        return candidates.stream()
                .reduce((best, next) ->
                        confidence.applyAsDouble(next) > confidence.applyAsDouble(best) + CLEARLY_BETTER ? next : best)
                .orElseThrow();
    }

    private static ScaleSolution usableScale(PhotoSolution photo) {
        ScaleSolution scale = photo.scale().orElseThrow(() -> new Refusal(FailReason.CARD_NOT_DETECTED));
        if (scale.isTooTilted()) {
            throw new Refusal(FailReason.VIEW_TOO_TILTED);
        }
        return scale;
    }

    /** Adds to {@code warnings} as it goes, so that a refusal keeps those that came before it. */
    private Reading read(PhotoSolution photo, Finger finger, Set<Warning> warnings) {
        warnings.addAll(Doubts.about(
                Objects.requireNonNull(photo.observation().fingers().orRefuse().get(finger))
                        .conditions()));
        FingerSolution solved =
                Objects.requireNonNull(photo.fingers().get(finger)).orRefuse();
        if (solved.blurMm() > HOPELESS_BLUR_MM) {
            throw new Refusal(FailReason.IMAGE_TOO_BLURRY);
        }
        warnings.addAll(Doubts.aboutFinger(photo, finger, solved));
        Sizing.Conclusion conclusion =
                conclude(photo, finger, solved, new Dimensions(solved.zone(), solved.knuckle()), warnings);
        warnings.addAll(conclusion.warnings());
        WidthChoice width = solved.seen().width();
        return new Reading(
                conclusion.sized(),
                solved.onPlaneMm(),
                width.chosen().widthPx(),
                width.chosen().centre(),
                Optional.of(methodUsed(width)),
                width.fallbackReason(),
                comparison(solved));
    }

    private Sizing.Conclusion conclude(
            PhotoSolution photo, Finger finger, FingerSolution seen, Dimensions size, Set<Warning> doubts) {

        ScaleSolution scale = photo.scale().orElseThrow();
        Evidence evidence = Evidence.of(
                scale.cardConfidence() * scale.confidence(),
                photo.observation().hand().orElseThrow().hand().confidence()
                        * Stats.ramp(seen.zone().error().sigma(ErrorSource.EDGE_PLACE), LOST_EDGES_MM, CLEAR_EDGES_MM),
                intervalScore(size.zone().error()));
        OptionalDouble quality = seen.seen().width().refinedQuality();
        double score =
                model.confidence(quality.isPresent() ? evidence.withEdgeQuality(quality.getAsDouble()) : evidence);
        return sizing.conclude(finger, size, doubts, score);
    }

    static double intervalScore(ErrorBudget error) {
        return Stats.ramp(error.halfWidth(), USELESS_INTERVAL_MM, TIGHT_INTERVAL_MM);
    }

    private EdgeMethodUsed methodUsed(WidthChoice width) {
        if (width.maskSupplied() && width.refined().isEmpty() && edgeMethod != EdgeMethod.COMPARE) {
            return EdgeMethodUsed.MASK;
        }
        return switch (edgeMethod) {
            case AUTO -> width.usesRefined() ? EdgeMethodUsed.SOBEL : EdgeMethodUsed.CONTOUR_FALLBACK;
            case CONTOUR -> EdgeMethodUsed.CONTOUR;
            case SOBEL -> EdgeMethodUsed.SOBEL;
            case COMPARE -> EdgeMethodUsed.COMPARE;
        };
    }

    private Optional<MethodWidths> comparison(FingerSolution solved) {
        return solved.contourMm()
                .filter(contour -> edgeMethod == EdgeMethod.COMPARE)
                .map(contour -> new MethodWidths(
                        contour,
                        solved.refinedMm(),
                        solved.seen().width().usesRefined() ? EdgeMethod.SOBEL : EdgeMethod.CONTOUR));
    }
}
