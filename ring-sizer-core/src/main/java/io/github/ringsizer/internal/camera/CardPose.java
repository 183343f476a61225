package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Influence;
import io.github.ringsizer.internal.math.LeastSquares;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The camera that best explains a card's corners, by least squares, and how well they pin it down. */
public final class CardPose {

    /** However sharp its edges, a card's bow and wear and the lens put its corners off by about this much. */
    private static final double CORNER_FLOOR_MM = 0.05;

    /** People aim down, give or take this many radians. It decides only where a distant card shows no perspective. */
    private static final double TILT_PRIOR = 0.35;

    /** A small card looks much the same tilted toward the camera or away, so the fit starts from each way. */
    private static final double[][] START_TILTS = {{0, 0}, {0.4, 0}, {-0.4, 0}, {0, 0.4}, {0, -0.4}};

    /** Eight coordinates less the six unknowns of a pose. */
    private static final int SPARE_EQUATIONS = 2;

    /** A bowed card can pass for another focal length, so one is believed only if it gains this much chi-square. */
    private static final double UNUSUAL_LENS_EVIDENCE = 6;

    private static final int EQUATIONS = 11;
    private static final int MOST_ITERATIONS = 40;

    private final List<Point> corners;
    private final Lens lens;
    private final double cornerErrorPx;
    private final double[] parameters;

    private CardPose(List<Point> corners, Lens lens, double cornerErrorPx) {
        this.corners = corners;
        this.lens = lens;
        this.cornerErrorPx = cornerErrorPx;
        parameters = Arrays.stream(START_TILTS)
                .map(tilt -> LeastSquares.minimise(this::residuals, start(tilt), MOST_ITERATIONS))
                .min(Comparator.comparingDouble(this::cost))
                .orElseThrow();
    }

    /** Fits the card; if it fits worse than its corners' error allows, that error is raised to match. */
    public static CardPose of(List<Point> corners, double cornerErrorPx, Lens lens) {
        double stated = Math.hypot(cornerErrorPx, CORNER_FLOOR_MM * roughPixelsPerMm(corners));
        CardPose fit = new CardPose(corners, lens, stated);
        if (fit.misfitPx() > stated) {
            // Seen from far aside, the long sides can look the shorter.
            CardPose turned =
                    new CardPose(List.of(corners.get(1), corners.get(2), corners.get(3), corners.get(0)), lens, stated);
            fit = turned.misfitPx() < fit.misfitPx() ? turned : fit;
        }
        if (fit.squaredCost() > UNUSUAL_LENS_EVIDENCE && lens.possibleError() > lens.likelyError()) {
            CardPose free = new CardPose(fit.corners, lens.loosened(), stated);
            fit = fit.squaredCost() - free.squaredCost() > UNUSUAL_LENS_EVIDENCE ? free : fit;
        }
        return fit.misfitPx() > stated ? new CardPose(fit.corners, fit.lens, fit.misfitPx()) : fit;
    }

    public Camera camera() {
        return new Camera(lens.centre(), parameters);
    }

    /** The corner error that the fit's residuals point to. */
    public double misfitPx() {
        double[] residuals = Arrays.copyOf(residuals(parameters), 2 * CardShape.CORNERS_MM.size());
        return cornerErrorPx * Stats.inQuadrature(residuals) / Math.sqrt(SPARE_EQUATIONS);
    }

    /** The standard deviations that a quantity takes from the corners and from the lens. */
    public record Errors(double fromCorners, double fromLens) {}

    public Errors errorsOf(ToDoubleFunction<Camera> quantity) {
        double[][] jacobian = LeastSquares.jacobian(this::residuals, parameters);
        jacobian[EQUATIONS - 1][Camera.LOG_FOCAL] = 1 / lens.possibleError();
        double[] influence = new Influence(jacobian)
                .on(guess -> quantity.applyAsDouble(new Camera(lens.centre(), guess)), parameters);
        return new Errors(
                Stats.inQuadrature(Arrays.copyOf(influence, EQUATIONS - 1)), Math.abs(influence[EQUATIONS - 1]));
    }

    private double[] start(double[] tilt) {
        Point offset = Line.centroid(corners).minus(lens.centre()).times(1 / roughPixelsPerMm(corners));
        Point longSide =
                corners.get(1).minus(corners.get(0)).plus(corners.get(2).minus(corners.get(3)));
        double distance = lens.focalPx() / roughPixelsPerMm(corners);
        return new double[] {
            tilt[0],
            tilt[1],
            Math.atan2(longSide.y(), longSide.x()),
            offset.x(),
            offset.y(),
            distance,
            Math.log(lens.focalPx())
        };
    }

    private double squaredCost() {
        return Math.pow(cost(parameters), 2);
    }

    private double cost(double[] guess) {
        return Stats.inQuadrature(residuals(guess));
    }

    /** In standard deviations: the corners' coordinates, the two tilts, and last the focal length. */
    private double[] residuals(double[] guess) {
        Camera camera = new Camera(lens.centre(), guess);
        double[] residuals = new double[EQUATIONS];
        for (int i = 0; i < CardShape.CORNERS_MM.size(); i++) {
            Point miss = camera.project(CardShape.CORNERS_MM.get(i)).minus(corners.get(i));
            residuals[2 * i] = miss.x() / cornerErrorPx;
            residuals[2 * i + 1] = miss.y() / cornerErrorPx;
        }
        residuals[EQUATIONS - 3] = guess[0] / TILT_PRIOR;
        residuals[EQUATIONS - 2] = guess[1] / TILT_PRIOR;
        residuals[EQUATIONS - 1] = (guess[Camera.LOG_FOCAL] - Math.log(lens.focalPx())) / lens.likelyError();
        return residuals;
    }

    private static double roughPixelsPerMm(List<Point> corners) {
        double area = corners.get(2).minus(corners.get(0)).cross(corners.get(3).minus(corners.get(1))) / 2;
        return Math.sqrt(area / (CardShape.LENGTH_MM * CardShape.WIDTH_MM));
    }
}
