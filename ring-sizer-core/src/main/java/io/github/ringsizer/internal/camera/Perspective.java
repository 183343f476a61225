package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * Scores a quadrilateral as the projection of a card, in closed form, since the search scores many. The score, or
 * misfit, joins the rectified card's aspect and skew errors (0.01 is 1%), plus penalties for an unlikely camera.
 */
public final class Perspective {

    /** 35 mm equivalents from a phone's wide lens to its long one, about a fifth apart. */
    private static final double[] FOCAL_LENGTHS_MM = {14, 17, 21, 26, 32, 39, 48, 59, 72};

    /** The best of those is refined by these factors in turn, each the square root of the one before. */
    private static final double[] NUDGES = {1.108, 1.052, 1.026, 1.013};

    /** The penalty per unit of log ratio from an assumed focal length: just enough to break ties. */
    private static final double COST_OF_UNUSUAL = 0.004;

    /** The same penalty for a focal length from the tags. */
    private static final double COST_OF_CONTRADICTING = 0.03;

    /** The cosine of 52 degrees: the steepest supported tilt plus a margin. Beyond it, any rectangle could fit. */
    private static final double MIN_TILT_COSINE = 0.615;

    /** A card's typical distance from the point below the camera, as a fraction of the photo's long side. */
    private static final double USUAL_OBLIQUENESS = 0.5;

    /** Less likely lens hypotheses are left to the solver, since they would let more false outlines pass. */
    private static final double MIN_CHANCE = 0.1;

    /** The penalty for rejecting the focal length tag in favour of the typical focal length. */
    private static final double COST_OF_FALSE_TAG = 0.01;

    private static final double USUAL_FOCAL_LENGTH_MM = 26;

    /** The penalty for shifting the principal point by one standard deviation. */
    private static final double COST_OF_SHIFT = 0.005;

    /** The field of view assumed before a card is found: between that of a crop and that of a whole frame. */
    private static final double USUAL_SPAN_MM = 270;

    private final List<Lens> lenses;
    private final CardShape shape;
    private final List<Double> stretches;
    private final Point axis;
    private final Point axisError;
    private final double frameLongSidePx;
    private final double expectedMm;

    public Perspective(CameraTags tags, CardShape shape) {
        this.shape = shape;
        List<Lens> all =
                Lens.hypotheses(tags, OptionalDouble.empty(), tags.picture().longSide() / USUAL_SPAN_MM);
        Lens likeliest = all.get(0);
        lenses = all.stream()
                .filter(lens -> lens.chance() >= Math.min(MIN_CHANCE, likeliest.chance()))
                .toList();
        stretches = lenses.stream().map(Lens::stretch).distinct().toList();
        axis = likeliest.centre();
        axisError = lenses.stream()
                .map(Lens::centreError)
                .max(Comparator.comparingDouble(Point::length))
                .orElseThrow();
        frameLongSidePx = likeliest.frameLongSidePx();
        expectedMm = likeliest.equivalentMm(likeliest.focalPx());
    }

    public CardShape shape() {
        return shape;
    }

    /** The misfit under the camera that fits best. */
    public double misfit(Quad quad) {
        return bestBackProjection(quad).minMisfit();
    }

    /**
     * The misfit less the part that a corner error of {@code errorPx} would explain. On a small card, corner noise
     * looks like perspective and distorts the rectified shape.
     */
    public double misfitBeyondNoise(Quad quad, double errorPx) {
        double area = quad.length() * quad.turned().length();
        return Math.max(0, misfit(quad) - errorPx * USUAL_OBLIQUENESS * frameLongSidePx / area);
    }

    /** The image offset, in pixels, from a point of the card's face to the table directly below it. */
    public Point wallOffset(Quad quad) {
        BackProjection card = bestBackProjection(quad);
        double focalLength = inPixels(card.bestFocalLengthMm());
        Point normal = card.across
                .times(card.alongDepth)
                .minus(card.along.times(card.acrossDepth))
                .turnedClockwise()
                .times(focalLength);
        double normalDepth = card.along.cross(card.across) / focalLength;
        // Projected at the card's centre, whose depth is one half.
        return normal.minus(quad.centre().minus(axis).times(normalDepth))
                .times(2 * CardShape.THICKNESS_MM / Math.sqrt(card.squaredScale(focalLength)));
    }

    private BackProjection bestBackProjection(Quad quad) {
        return stretches.stream()
                .map(stretch -> new BackProjection(quad, stretch))
                .min(Comparator.comparingDouble(BackProjection::minMisfit))
                .orElseThrow();
    }

    private double inPixels(double focalLengthMm) {
        return focalLengthMm * frameLongSidePx / Lens.FRAME_LONG_SIDE_MM;
    }

    private double costOfDoubt(double focalPx) {
        double least = COST_OF_FALSE_TAG + COST_OF_UNUSUAL * apart(focalPx, inPixels(USUAL_FOCAL_LENGTH_MM));
        for (Lens lens : lenses) {
            least = Math.min(
                    least,
                    (lens.isAssumed() ? COST_OF_UNUSUAL : COST_OF_CONTRADICTING) * apart(focalPx, lens.focalPx()));
        }
        return least;
    }

    /** A fast approximation of |log(a / b)|. */
    private static double apart(double a, double b) {
        return 2 * Math.abs(a - b) / (a + b);
    }

    /** A quad back-projected to a 3D parallelogram: each side's vector per millimetre, up to the focal length. */
    private final class BackProjection {
        private final Point slack;
        private final Point along;
        private final Point across;
        private final double alongDepth;
        private final double acrossDepth;

        BackProjection(Quad quad, double stretch) {
            // A stretched picture is a whole frame, so its principal point is known.
            slack = stretch == 1 ? axisError : new Point(0, 0);
            IntFunction<Point> corner = i -> new Point(
                    (quad.corner(i).x() - axis.x()) / stretch, quad.corner(i).y() - axis.y());
            double first = quad.depth(0);
            double second = quad.depth(1);
            double fourth = 1 - second;
            Point origin = corner.apply(0).times(first);
            along = corner.apply(1).times(second).minus(origin).times(1 / shape.lengthMm());
            across = corner.apply(3).times(fourth).minus(origin).times(1 / shape.widthMm());
            alongDepth = (second - first) / shape.lengthMm();
            acrossDepth = (fourth - first) / shape.widthMm();
        }

        double minMisfit() {
            return misfit(bestFocalLengthMm());
        }

        double bestFocalLengthMm() {
            double best = expectedMm;
            double least = misfit(best);
            for (double focalLength : FOCAL_LENGTHS_MM) {
                double misfit = misfit(focalLength);
                best = misfit < least ? focalLength : best;
                least = Math.min(least, misfit);
            }
            for (double nudge : NUDGES) {
                double longer = misfit(best * nudge);
                double shorter = misfit(best / nudge);
                if (Math.min(longer, shorter) < least) {
                    best = longer < shorter ? best * nudge : best / nudge;
                    least = Math.min(longer, shorter);
                }
            }
            return best;
        }

        double misfit(double focalLengthMm) {
            double squaredFocal = inPixels(focalLengthMm) * inPixels(focalLengthMm);
            double aa = along.dot(along) + squaredFocal * alongDepth * alongDepth;
            double bb = across.dot(across) + squaredFocal * acrossDepth * acrossDepth;
            double ab = along.dot(across) + squaredFocal * alongDepth * acrossDepth;
            double stretch = (aa - bb) / (aa + bb);
            double tiltCosine = along.cross(across) / Math.sqrt(aa * bb - ab * ab);
            return distortion(stretch, ab / Math.sqrt(aa * bb), (aa + bb) / 2)
                    + costOfDoubt(inPixels(focalLengthMm))
                    + Math.max(0, MIN_TILT_COSINE - tiltCosine);
        }

        /** The joint aspect and skew error, minimised over a penalised shift of the principal point. */
        private double distortion(double stretch, double skew, double squaredScale) {
            Point ratioSlope = weighted(along.times(alongDepth).minus(across.times(acrossDepth)), squaredScale);
            Point skewSlope = weighted(across.times(alongDepth).plus(along.times(acrossDepth)), squaredScale);
            double ratioSlack = 1 + ratioSlope.dot(ratioSlope);
            double skewSlack = 1 + skewSlope.dot(skewSlope);
            double joint = ratioSlope.dot(skewSlope);
            return Math.sqrt((stretch * stretch * skewSlack - 2 * stretch * skew * joint + skew * skew * ratioSlack)
                    / (ratioSlack * skewSlack - joint * joint));
        }

        private Point weighted(Point slope, double squaredScale) {
            return new Point(slope.x() * slack.x(), slope.y() * slack.y()).times(1 / (squaredScale * COST_OF_SHIFT));
        }

        double squaredScale(double focalLengthPx) {
            double depths = alongDepth * alongDepth + acrossDepth * acrossDepth;
            return (along.dot(along) + across.dot(across) + focalLengthPx * focalLengthPx * depths) / 2;
        }
    }
}
