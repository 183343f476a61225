package io.github.ringsizer.internal.observe.card.verify;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.Perspective;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Simplex;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.card.fit.Corner;
import io.github.ringsizer.internal.observe.card.fit.Glare;
import io.github.ringsizer.internal.observe.card.fit.OutlineSearch;
import io.github.ringsizer.internal.observe.card.fit.SideFit;
import io.github.ringsizer.internal.observe.card.fit.SideFit.FittedSide;
import io.github.ringsizer.internal.observe.card.propose.CloseUp.Proposal;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits a proposal to sub-pixel accuracy and scores it. Paired constants are the two ends of a linear ramp. */
public final class OutlineVerifier {
    /** The network's mean chance below which an outline is no card. */
    private static final double MIN_CHANCE = 0.55;

    /** The {@link Perspective} misfit that bending, a lens and a rolling shutter explain, and the same for a blank face. Twice as much rules a card out. */
    private static final double USUAL_MISFIT = 0.04;

    private static final double BLANK_MISFIT = 0.016;

    /** Print steps by this many levels within this distance, which a reflection on glass does not. */
    private static final double PRINT_LEVELS = 8;

    private static final double PRINT_STEP_MM = 1.5;

    /** The sum of corner scores that rules a card out, and that of the two round corners which glare may leave. */
    private static final double NO_ROUNDNESS = 0;

    private static final double SURE_ROUNDNESS = 1.5;

    /** The sum that heavy blur gives to square corners. */
    private static final double BLUR_ROUNDNESS = 2;

    /** Below this evidence that it is a card at all, an outline is rejected. */
    private static final double MIN_EVIDENCE = 0.6;

    /** The share of the least visible side that shows an edge, in a chance alignment and on a card. */
    private static final double BARELY_SEEN = 0.25;

    private static final double WELL_SEEN = 0.6;

    /** The share that a side in clear view shows. On average over its sides, a fingertip shows half. */
    private static final double FULLY_SEEN = 0.8;

    /** The standard deviation of the network's side, and the misfit of a flat card in a good photo. */
    private static final double PROPOSAL_ERROR_MM = 2;

    private static final double FLAT_CARD_MISFIT = 0.005;
    private static final int COMPLETING_MOVES = 25;

    /** The log ratio that a tilt of 26 degrees gives. Beyond it, a hidden side fits wherever it is put. */
    private static final double MAX_HIDDEN_FORESHORTENING = 0.11;

    /** A choice of sides with this share of the best one's score begins to be its rival. */
    private static final double RIVAL_SHARE = 0.85;

    /** Blur that costs nothing, and blur that makes a square corner look like a card's. */
    private static final double SHARP_MM = 0.8;

    private static final double BLURRED_MM = 1.6;

    /** A highlight's rim is at least this many times as blurred as the card's real sides. */
    private static final double RIM_SOFTNESS = 2;

    /** The confidence lost to a side under glare, to a rival that is as good, and to such blur. */
    private static final double HIDDEN_DOUBT = 0.22;

    private static final double RIVAL_DOUBT = 0.3;
    private static final double BLUR_DOUBT = 0.4;

    /** Below this confidence, a side may have followed print or a shadow, typically {@link #WRONG_EDGE_MM} away. */
    private static final double DOUBTFUL = 0.9;

    private static final double WRONG_EDGE_MM = 1.5;

    private OutlineVerifier() {}

    /** A card, with the standard deviation of its corners' coordinates. */
    public record Verified(Quad quad, double confidence, double errorPx) {}

    public static Optional<Verified> verify(Photo photo, Perspective camera, Proposal proposal, Effort effort) {
        if (proposal.chance() < MIN_CHANCE) {
            return Optional.empty();
        }
        // At a steep tilt, either pair of sides may be the long one.
        Quad proposed = Stream.of(proposal.quad(), proposal.quad().turned())
                .min(Comparator.comparingDouble(camera::misfit))
                .orElseThrow();
        return OutlineSearch.near(photo, camera, proposed)
                .flatMap(choice -> Border.of(photo, choice.quad())
                        // The margin explains the rival edges, and the card's proportions check it.
                        .flatMap(border -> verify(photo, camera, border.print(), 0, effort, border))
                        .or(() -> verify(photo, camera, choice.quad(), choice.rivalry(), effort, null)));
    }

    private static Optional<Verified> verify(
            Photo photo, Perspective camera, Quad outline, double rivalry, Effort effort, @Nullable Border border) {
        List<FittedSide> sides = fitSides(photo, camera, outline, effort);
        OptionalInt hidden = IntStream.range(0, 4)
                .filter(i -> sides.get(i).seen() < FULLY_SEEN && Glare.hides(photo, outline, i))
                .findFirst();
        if (IntStream.range(0, 4)
                .anyMatch(i -> i != hidden.orElse(-1) && isSoftest(sides, i) && Glare.reaches(photo, outline, i))) {
            return Optional.empty();
        }
        int[] visible =
                IntStream.range(0, 4).filter(i -> i != hidden.orElse(-1)).toArray();
        Quad fitted = Quad.between(
                camera.shape(),
                sides.get(0).line(),
                sides.get(1).line(),
                sides.get(2).line(),
                sides.get(3).line());
        if (hidden.isPresent()) {
            fitted = completed(
                    camera, fitted.withSide(hidden.getAsInt(), outline.side(hidden.getAsInt())), hidden.getAsInt());
        }
        double foreshortening =
                Math.abs(Math.log(fitted.length() / fitted.turned().length() * outline.sideMm(1) / outline.sideMm(0)));
        if (!fitted.isWiderThan(Quad.NARROWEST_PX)
                || (hidden.isPresent() && foreshortening > MAX_HIDDEN_FORESHORTENING)) {
            return Optional.empty();
        }
        Quad quad = border == null ? fitted : border.around(fitted);
        double errorPx = Stats.inQuadrature(IntStream.range(0, 4)
                        .mapToDouble(i -> i == hidden.orElse(-1)
                                ? PROPOSAL_ERROR_MM * quad.meanPixelsPerMm()
                                : sides.get(i).errorPx())
                        .toArray())
                / 2;
        double seen = IntStream.of(visible)
                .mapToDouble(i -> sides.get(i).seen())
                .min()
                .orElseThrow();
        double roundness =
                Math.max(roundness(photo, fitted), border == null ? 0 : roundness(photo, border.concentric(fitted)));
        double misfit = camera.misfitBeyondNoise(quad, Math.min(errorPx, photo.finestStep()));
        double blurMm = IntStream.of(visible)
                .mapToDouble(i -> sides.get(i).blurPx() / quad.pixelsPerMmAcross(i))
                .max()
                .orElseThrow();
        double blurred = Stats.ramp(blurMm, SHARP_MM, BLURRED_MM);
        // A tilted phone has nearly a card's outline, so a blank face must fit more closely.
        double usual = misfit < BLANK_MISFIT || isPrinted(photo, quad) ? USUAL_MISFIT : BLANK_MISFIT;
        double evidence = Stats.ramp(seen, BARELY_SEEN, WELL_SEEN)
                * Stats.ramp(
                        IntStream.of(visible)
                                .mapToDouble(i -> sides.get(i).seen())
                                .average()
                                .orElseThrow(),
                        0.5,
                        FULLY_SEEN)
                * Stats.ramp(misfit, 2 * usual, usual)
                * Stats.ramp(roundness - BLUR_ROUNDNESS * blurred, NO_ROUNDNESS, SURE_ROUNDNESS);

        double confidence = evidence
                * (hidden.isPresent() ? 1 - HIDDEN_DOUBT : 1)
                * (1 - BLUR_DOUBT * blurred)
                * (1 - RIVAL_DOUBT * Stats.ramp(rivalry, RIVAL_SHARE, 1));
        double doubtPx = WRONG_EDGE_MM * Stats.ramp(confidence, DOUBTFUL, 0) * quad.meanPixelsPerMm();

        return evidence >= MIN_EVIDENCE
                ? Optional.of(new Verified(quad, confidence, Math.hypot(errorPx, doubtPx)))
                : Optional.empty();
    }

    private static boolean isSoftest(List<FittedSide> sides, int side) {
        return IntStream.range(0, 4)
                .allMatch(other -> other == side
                        || sides.get(side).blurPx()
                                > RIM_SOFTNESS * sides.get(other).blurPx());
    }

    private static List<FittedSide> fitSides(Photo photo, Perspective camera, Quad outline, Effort effort) {
        List<SideFit> fits = IntStream.range(0, 4)
                .mapToObj(side -> SideFit.along(photo, outline, side))
                .toList();
        double blur = Stats.median(fits.stream().mapToDouble(SideFit::blurPx).toArray());
        Point wall = camera.wallOffset(outline);
        return IntStream.range(0, 4)
                .mapToObj(i -> effort == Effort.GLANCE
                        ? fits.get(i).locateRoughly(blur)
                        : fits.get(i).locate(blur, wall.cross(outline.side(i).direction())))
                .toList();
    }

    /** Moves the two ends of a side that glare hides to where the network's word and a card's proportions agree best. */
    private static Quad completed(Perspective camera, Quad quad, int side) {
        Function<double[], Quad> moved = inward -> quad.withSide(
                side, Line.through(quad.at(side, 0, inward[0]), quad.at(side, quad.sideMm(side), inward[1])));
        ToDoubleFunction<double[]> cost = inward -> Math.hypot(
                camera.misfit(moved.apply(inward)) / FLAT_CARD_MISFIT, Stats.inQuadrature(inward) / PROPOSAL_ERROR_MM);
        return moved.apply(Simplex.minimise(
                cost, new double[2], new double[] {PROPOSAL_ERROR_MM, PROPOSAL_ERROR_MM}, COMPLETING_MOVES));
    }

    /** Looks only at the middle of the face, clear of a phone's bezel. */
    private static boolean isPrinted(Photo photo, Quad quad) {
        int side = (int) (0.6 * quad.sideMm(1) / PRINT_STEP_MM);
        Point across = quad.at(0, 0, PRINT_STEP_MM).minus(quad.corner(0));
        Point along =
                quad.at(0, PRINT_STEP_MM * quad.sideMm(0) / quad.sideMm(1), 0).minus(quad.corner(0));
        Patch face = photo.sample(new Window(
                quad.centre().minus(along.plus(across).times(side / 2.0)), along, across, side + 1, side + 1));
        return IntStream.range(0, side * side)
                        .filter(at ->
                                Math.abs(face.luma(at % side, at / side) - face.luma(at % side + 1, at / side + 1))
                                        > PRINT_LEVELS)
                        .count()
                > side / 2;
    }

    private static double roundness(Photo photo, Quad quad) {
        return Corner.roundness(IntStream.range(0, 4)
                .mapToObj(corner -> Corner.measure(photo, quad, corner))
                .toList());
    }
}
