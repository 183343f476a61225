package io.github.ringsizer.internal.scale;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Line;
import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The camera that best explains a card's corners, by damped least squares, and how well they pin it down. */
final class PoseFit {
    private static final List<Point> CORNERS_MM = List.of(
            new Point(-Card.LENGTH_MM / 2, -Card.WIDTH_MM / 2),
            new Point(Card.LENGTH_MM / 2, -Card.WIDTH_MM / 2),
            new Point(Card.LENGTH_MM / 2, Card.WIDTH_MM / 2),
            new Point(-Card.LENGTH_MM / 2, Card.WIDTH_MM / 2));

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
    private static final double NUDGE = 1e-6;
    private static final double CONVERGED = 1e-7;

    private final List<Point> corners;
    private final Lens lens;
    private final double cornerErrorPx;
    private final double[] parameters;

    private PoseFit(List<Point> corners, Lens lens, double cornerErrorPx) {
        this.corners = corners;
        this.lens = lens;
        this.cornerErrorPx = cornerErrorPx;
        parameters = Arrays.stream(START_TILTS)
                .map(tilt -> descend(start(tilt)))
                .min(Comparator.comparingDouble(this::cost))
                .orElseThrow();
    }

    /** Fits the card; if it fits worse than its corners' error allows, that error is raised to match. */
    static PoseFit of(Card card, Lens lens) {
        List<Point> corners = card.corners();
        double stated = Math.hypot(card.cornerErrorPx(), CORNER_FLOOR_MM * roughPixelsPerMm(corners));
        PoseFit fit = new PoseFit(corners, lens, stated);
        if (fit.misfitPx() > stated) {
            // Seen from far aside, the long sides can look the shorter.
            PoseFit turned =
                    new PoseFit(List.of(corners.get(1), corners.get(2), corners.get(3), corners.get(0)), lens, stated);
            fit = turned.misfitPx() < fit.misfitPx() ? turned : fit;
        }
        if (fit.squaredCost() > UNUSUAL_LENS_EVIDENCE && lens.possibleError() > lens.likelyError()) {
            PoseFit free = new PoseFit(fit.corners, lens.loosened(), stated);
            fit = fit.squaredCost() - free.squaredCost() > UNUSUAL_LENS_EVIDENCE ? free : fit;
        }
        return fit.misfitPx() > stated ? new PoseFit(fit.corners, fit.lens, fit.misfitPx()) : fit;
    }

    Camera camera() {
        return new Camera(lens.centre(), parameters);
    }

    /** The corner error that the fit's residuals point to. */
    double misfitPx() {
        double[] residuals = Arrays.copyOf(residuals(parameters), 2 * CORNERS_MM.size());
        return cornerErrorPx * Stats.inQuadrature(residuals) / Math.sqrt(SPARE_EQUATIONS);
    }

    /** The error that a quantity takes from the corners, which is per shot, and from the focal length, shared. */
    Uncertainty errorOf(ToDoubleFunction<Camera> quantity) {
        double value = quantity.applyAsDouble(camera());
        DMatrixRMaj gradient = new DMatrixRMaj(Camera.PARAMETERS, 1);
        for (int i = 0; i < Camera.PARAMETERS; i++) {
            gradient.set(i, (quantity.applyAsDouble(new Camera(lens.centre(), nudged(parameters, i))) - value) / NUDGE);
        }
        DMatrixRMaj jacobian = jacobian(parameters);
        jacobian.set(EQUATIONS - 1, Camera.LOG_FOCAL, 1 / lens.possibleError());
        // Each equation's influence on the quantity, for an error of one standard deviation in it.
        double[] influence = CommonOps_DDRM.mult(jacobian, solve(jacobian, gradient, 0), null).data;
        return new Uncertainty(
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

    private double[] descend(double[] start) {
        double[] best = start;
        double damping = 1e-3;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            DMatrixRMaj jacobian = jacobian(best);
            DMatrixRMaj slope = CommonOps_DDRM.multTransA(jacobian, new DMatrixRMaj(residuals(best)), null);
            double[] trial = CommonOps_DDRM.subtract(new DMatrixRMaj(best), solve(jacobian, slope, damping), null).data;
            double gain = cost(best) - cost(trial);
            best = gain > 0 ? trial : best;
            damping *= gain > 0 ? 0.1 : 10;
            if (Math.abs(gain) < CONVERGED) {
                break;
            }
        }
        return best;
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
        for (int i = 0; i < CORNERS_MM.size(); i++) {
            Point miss = camera.project(CORNERS_MM.get(i)).minus(corners.get(i));
            residuals[2 * i] = miss.x() / cornerErrorPx;
            residuals[2 * i + 1] = miss.y() / cornerErrorPx;
        }
        residuals[EQUATIONS - 3] = guess[0] / TILT_PRIOR;
        residuals[EQUATIONS - 2] = guess[1] / TILT_PRIOR;
        residuals[EQUATIONS - 1] = (guess[Camera.LOG_FOCAL] - Math.log(lens.focalPx())) / lens.likelyError();
        return residuals;
    }

    private DMatrixRMaj jacobian(double[] guess) {
        double[] here = residuals(guess);
        DMatrixRMaj jacobian = new DMatrixRMaj(EQUATIONS, Camera.PARAMETERS);
        for (int column = 0; column < Camera.PARAMETERS; column++) {
            double[] there = residuals(nudged(guess, column));
            for (int row = 0; row < EQUATIONS; row++) {
                jacobian.set(row, column, (there[row] - here[row]) / NUDGE);
            }
        }
        return jacobian;
    }

    /** Solves the normal equations; NaN if they are singular. */
    private static DMatrixRMaj solve(DMatrixRMaj jacobian, DMatrixRMaj target, double damping) {
        DMatrixRMaj normal = CommonOps_DDRM.multTransA(jacobian, jacobian, null);
        for (int i = 0; i < Camera.PARAMETERS; i++) {
            normal.set(i, i, normal.get(i, i) * (1 + damping));
        }
        DMatrixRMaj solution = new DMatrixRMaj(Camera.PARAMETERS, 1);
        if (!CommonOps_DDRM.solve(normal, target, solution)) {
            solution.fill(Double.NaN);
        }
        return solution;
    }

    private static double[] nudged(double[] guess, int parameter) {
        double[] nudged = guess.clone();
        nudged[parameter] += NUDGE;
        return nudged;
    }

    private static double roughPixelsPerMm(List<Point> corners) {
        double area = corners.get(2).minus(corners.get(0)).cross(corners.get(3).minus(corners.get(1))) / 2;
        return Math.sqrt(area / (Card.LENGTH_MM * Card.WIDTH_MM));
    }
}
