package io.github.ringsizer.internal.judge;

import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.observation.WidthChoice;
import io.github.ringsizer.internal.solution.FingerSolution;
import io.github.ringsizer.internal.solution.PhotoSolution;
import io.github.ringsizer.internal.solution.ScaleSolution;
import io.github.ringsizer.internal.solution.Solution;
import io.github.ringsizer.internal.verdict.CombinedVerdict;
import io.github.ringsizer.internal.verdict.MethodWidths;
import io.github.ringsizer.internal.verdict.Reading;
import io.github.ringsizer.internal.verdict.SizedFinger;
import io.github.ringsizer.internal.verdict.Verdict;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.size.RingFit;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The third step: decides what to tell the shop, and how surely. */
public record Judge(EdgeMethod edgeMethod, Sizing sizing, ConfidenceModel model) {

    /** Above this confidence in the scale, the view's angle is fine. */
    private static final double GOOD_SCALE_CONFIDENCE = 0.9;

    /** Blur, as a Gaussian's sigma, from which an edge is lost in the finger's shading. */
    private static final double HOPELESS_BLUR_MM = 1.5;

    /** Confidences closer than this are a tie, which goes to the finger nearer the thumb. */
    private static final double CLEARLY_BETTER = 0.02;

    /** {@link Finger#AUTO} takes the best seen of the fingers that were observed. */
    public Verdict verdict(PhotoSolution photo, Finger finger) {
        Set<Warning> warnings = Doubts.aboutPhoto(photo);
        Outcome<ScaleSolution> scale = photo.observation().fingers().then(found -> usableScale(photo));
        if (scale.made().isPresent() && finger == Finger.AUTO) {
            return surest(
                    photo.fingers().keySet().stream()
                            .map(each -> verdict(photo, each))
                            .toList(),
                    Judge::rank);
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

    public CombinedVerdict combine(List<Verdict> shots) {
        return Combiner.combine(shots, sizing, Set.of());
    }

    /** What several views say of a finger, given each one's own verdict on it. */
    public CombinedVerdict verdict(Solution views, List<Verdict> shots) {
        return new ViewsJudge(sizing, model).verdict(views, shots);
    }

    /** The same widths for another ring. A fit can add doubt, where it lets a vague knuckle decide, but never lifts any. */
    public CombinedVerdict refit(CombinedVerdict verdict, RingFit fit) {
        return verdict.sized()
                .map(old -> new Sizing(sizing.calibration(), fit, sizing.chart()).size(old.zone(), old.knuckle()))
                .map(sized -> {
                    Set<Warning> warnings = EnumSet.noneOf(Warning.class);
                    warnings.addAll(verdict.warnings());
                    if (Doubts.isWide(sized)) {
                        warnings.add(Warning.WIDE_INTERVAL);
                    }
                    return verdict.with(
                            sized,
                            Confidence.limited(verdict.confidence().orElseThrow(), sized, warnings),
                            List.copyOf(warnings));
                })
                .orElse(verdict);
    }

    /** The first of these that none after it clearly betters. */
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
        warnings.addAll(
                Objects.requireNonNull(photo.observation().fingers().orRefuse().get(finger))
                        .warnings());
        FingerSolution solved =
                Objects.requireNonNull(photo.fingers().get(finger)).orRefuse();
        if (solved.edges().blurMm() > HOPELESS_BLUR_MM) {
            throw new Refusal(FailReason.IMAGE_TOO_BLURRY);
        }
        warnings.addAll(Doubts.aboutFinger(photo, finger, solved));
        SizedFinger sized =
                sizing.size(sizing.calibrated(solved.zone()), solved.knuckle().map(sizing::calibrated));
        warnings.addAll(Doubts.aboutSize(sized));
        WidthChoice width = solved.seen().width();
        return new Reading(
                sized,
                Confidence.limited(model.confidence(Confidence.evidence(photo, solved, sized.zone())), sized, warnings),
                solved.onPlaneMm(),
                width.chosen().widthPx(),
                width.chosen().centre(),
                Optional.of(methodUsed(width)),
                width.fallbackReason(),
                comparison(solved));
    }

    private static double rank(Verdict verdict) {
        return verdict.reading().made().map(Reading::confidence).orElse(-1.0);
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
                        sizing.calibration().apply(contour),
                        solved.refinedMm().map(sizing.calibration()::apply),
                        solved.seen().width().usesRefined() ? EdgeMethod.SOBEL : EdgeMethod.CONTOUR));
    }
}
