package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.LeastSquares;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/** The camera fitted to a card's corners under one lens hypothesis, with its uncertainty. */
public final class CardPose {
    /** The least corner error, however sharp the edges: it covers a bent or worn card and lens distortion. */
    private static final double CORNER_FLOOR_MM = 0.05;

    /** The tilt prior's standard deviation about straight down, in radians. It matters only under weak perspective. */
    private static final double TILT_PRIOR = 0.35;

    /** A small card's pose has mirror-image local minima, so the fit starts from several tilts, in radians. */
    private static final double[][] START_TILTS = {{0, 0}, {0.4, 0}, {-0.4, 0}, {0, 0.4}, {0, -0.4}};

    /** The order of the residuals: eight corner coordinates, two tilt priors, two warp priors, three lens priors. */
    private static final int CORNER_EQUATIONS = 8;

    private static final int SHOT_EQUATIONS = 12;
    private static final int EQUATIONS = 15;

    /** The fit's degrees of freedom: eight coordinates less the six unknowns of a pose. */
    private static final int SPARE_EQUATIONS = 2;

    /** The likelihood is Student's t, whose heavy tails keep a bent card from passing for another lens. */
    private static final double MISFIT_DEGREES_OF_FREEDOM = 4;

    /** The prior on camera height: flat over this range, and log-normal with this standard deviation outside it. */
    private static final double NEAREST_USUAL_MM = 160;

    private static final double FARTHEST_USUAL_MM = 500;
    private static final double DISTANCE_SPREAD = 0.35;
    /** The fit stops when chi-square falls by less than this: a step of 0.01 standard deviations. */
    public static final double CONVERGED = 1e-4;

    private final Quad card;
    private final Lens lens;
    private final double cornerErrorPx;
    private final LeastSquares problem = new LeastSquares(this::residuals);
    private final double[] parameters;

    /** A quantity's standard deviations due to the corners and due to the lens prior. */
    public record Errors(double fromCorners, double fromLens) {}

    private CardPose(Quad card, Lens lens, double cornerErrorPx, double[]... startTilts) {
        this.card = card;
        this.lens = lens;
        this.cornerErrorPx = cornerErrorPx;
        parameters = Arrays.stream(startTilts)
                .map(tilt -> problem.minimise(start(tilt), CONVERGED))
                .min(Comparator.comparingDouble(problem::cost))
                .orElseThrow();
    }

    /** Fits a card whose corners are given clockwise, with their standard deviation. */
    public static CardPose of(Quad card, double cornerErrorPx, Lens lens) {
        double stated = Math.hypot(cornerErrorPx, CORNER_FLOOR_MM * card.meanPixelsPerMm());
        CardPose fit = new CardPose(card, lens, stated, START_TILTS);
        if (fit.misfitPx() <= stated) {
            return fit;
        }
        // Under strong foreshortening, the long sides can look the shorter.
        CardPose turned = new CardPose(card.turned(), lens, stated, START_TILTS);
        return turned.chiSquare() < fit.chiSquare() ? turned : fit;
    }

    /** The same card refitted under another lens hypothesis. */
    public CardPose through(Lens other) {
        return new CardPose(card, other, cornerErrorPx, parameters, START_TILTS[0]);
    }

    /** This fit, with the corners' standard deviation raised to {@link #misfitPx} if that is larger. */
    public CardPose allowingForMisfit() {
        return misfitPx() > cornerErrorPx ? new CardPose(card, lens, misfitPx(), parameters) : this;
    }

    /** The fit with the card rotated by 180 degrees, which its corners cannot distinguish. */
    public CardPose halfTurned() {
        return new CardPose(card.turned().turned(), lens, cornerErrorPx, parameters);
    }

    public double[] parameters() {
        return parameters.clone();
    }

    public Camera camera() {
        return cameraAt(parameters);
    }

    public Camera cameraAt(double[] guess) {
        return new Camera(guess, lens.stretch());
    }

    public Lens lens() {
        return lens;
    }

    /** The corners' standard deviation as estimated from the residuals. */
    public double misfitPx() {
        return cornerErrorPx
                * Stats.inQuadrature(Arrays.copyOf(residuals(parameters), CORNER_EQUATIONS))
                / Math.sqrt(SPARE_EQUATIONS);
    }

    /** The log posterior of this lens hypothesis, up to a constant that all hypotheses share. */
    public double logChance() {
        double misfit =
                (MISFIT_DEGREES_OF_FREEDOM + SPARE_EQUATIONS) / 2 * Math.log1p(chiSquare() / MISFIT_DEGREES_OF_FREEDOM);
        // The Occam factor of the Laplace approximation, which penalises a vague prior.
        double freedom = problem.linearisedAt(parameters).logDeterminant() / 2
                + Math.log(lens.focalError()
                        * lens.centreError().x()
                        * lens.centreError().y()
                        * lens.warpError()
                        * lens.warpError());
        // An ultra-wide lens is held nearer, to fill the same frame.
        double height = camera().height()
                * Math.max(1, FocalLength.MAIN_CAMERA.equivalentMm() / lens.equivalentMm(lens.focalPx()));
        double distance = Math.log(height / Stats.clamp(height, NEAREST_USUAL_MM, FARTHEST_USUAL_MM)) / DISTANCE_SPREAD;
        return Math.log(lens.chance()) - misfit - freedom - distance * distance / 2;
    }

    public Errors errorsOf(ToDoubleFunction<Camera> quantity) {
        double[] shifts =
                problem.linearisedAt(parameters).influenceOn(guess -> quantity.applyAsDouble(cameraAt(guess)));
        return new Errors(
                Stats.inQuadrature(Arrays.copyOf(shifts, SHOT_EQUATIONS)),
                Stats.inQuadrature(Arrays.copyOfRange(shifts, SHOT_EQUATIONS, EQUATIONS)));
    }

    private double[] start(double[] tilt) {
        double pixelsPerMm = card.meanPixelsPerMm();
        Point offset = Line.centroid(card.corners()).minus(lens.centre()).times(1 / pixelsPerMm);
        Point longSide =
                card.corner(1).minus(card.corner(0)).plus(card.corner(2).minus(card.corner(3)));
        return new double[] {
            tilt[0],
            tilt[1],
            Math.atan2(longSide.y(), longSide.x()),
            offset.x(),
            offset.y(),
            Math.log(lens.focalPx() / pixelsPerMm),
            Math.log(lens.focalPx()),
            lens.centre().x(),
            lens.centre().y(),
            0,
            0
        };
    }

    private double chiSquare() {
        return problem.cost(parameters);
    }

    private double[] residuals(double[] guess) {
        return residuals(cameraAt(guess));
    }

    /** The reprojection errors and the residuals of the tilt and lens priors, in standard deviations. */
    public double[] residuals(Camera camera) {
        double[] residuals = new double[EQUATIONS];
        for (int i = 0; i < card.corners().size(); i++) {
            Point miss = camera.project(card.shape().corner(i)).minus(card.corner(i));
            // Taken across the two sides that meet there, so that a misplaced side spoils only its own residuals.
            residuals[2 * i] = card.side(i).direction().cross(miss) / cornerErrorPx;
            residuals[2 * i + 1] = card.side(i + 3).direction().cross(miss) / cornerErrorPx;
        }
        residuals[CORNER_EQUATIONS] = camera.tilt().x() / TILT_PRIOR;
        residuals[CORNER_EQUATIONS + 1] = camera.tilt().y() / TILT_PRIOR;
        residuals[CORNER_EQUATIONS + 2] = camera.warp().x() / lens.warpError();
        residuals[CORNER_EQUATIONS + 3] = camera.warp().y() / lens.warpError();
        residuals[SHOT_EQUATIONS] = Math.log(camera.focalPx() / lens.focalPx()) / lens.focalError();
        residuals[SHOT_EQUATIONS + 1] =
                (camera.centre().x() - lens.centre().x()) / lens.centreError().x();
        residuals[SHOT_EQUATIONS + 2] =
                (camera.centre().y() - lens.centre().y()) / lens.centreError().y();
        return residuals;
    }

    /** Whether this index, in several poses' residuals laid end to end, is a corner's. */
    public static boolean isCornerResidual(int index, int poses) {
        return index < poses * EQUATIONS && index % EQUATIONS < CORNER_EQUATIONS;
    }
}
