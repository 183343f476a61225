package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How nearly a quadrilateral is a card seen through a {@link Lens}, in closed form, since the search asks it of thousands. A misfit is the
 * errors of the card's ratio and of its right angles together, as a share: 0.01 is 1%.
 */
public final class Perspective {

    /** 35 mm equivalents from a phone's wide lens to its long one, about a fifth apart. */
    private static final double[] FOCAL_LENGTHS_MM = {21, 26, 32, 39, 48, 59, 72};

    /** The best of those is then moved by these factors in turn, each the root of the one before. */
    private static final double[] NUDGES = {1.108, 1.052, 1.026, 1.013};

    /** Near enough to any phone's long lens for a first look. */
    private static final double LONG_FOCAL_LENGTH_MM = 55;

    /** Misfit charged for doubting the usual focal length by a factor of e: just enough to settle ties. */
    private static final double COST_OF_UNUSUAL = 0.004;

    /** The same for doubting the file's own focal length. */
    private static final double COST_OF_CONTRADICTING = 0.03;

    /** The cosine of 52 degrees: the steepest supported tilt, and a margin. Beyond it, any oblong could be a card. */
    private static final double LEAST_TILT_COSINE = 0.615;

    /** A usual card lies this share of the photo's long side from the point straight below the camera. */
    private static final double USUAL_OBLIQUENESS = 0.5;

    /** A lens that is less likely than this is left to the solver, so that chance outlines get no more slack. */
    private static final double LEAST_CHANCE = 0.1;

    /** The misfit charged for taking the file's focal length for false, and the usual one in its place. */
    private static final double COST_OF_FALSE_TAG = 0.01;

    private static final double USUAL_FOCAL_LENGTH_MM = 26;

    /** The misfit that a shift of the picture's centre by its standard deviation counts as. */
    private static final double COST_OF_SHIFT = 0.005;

    /** Before a card is found, a picture is taken to span this much of the table: between a crop and a whole frame. */
    private static final double USUAL_SPAN_MM = 270;

    private final List<Lens> lenses;
    private final CardShape shape;
    private final Point axis;
    private final Point axisError;
    private final double frameLongSidePx;
    private final double expectedMm;

    public Perspective(CameraTags tags, CardShape shape) {
        this.shape = shape;
        List<Lens> all =
                Lens.readings(tags, OptionalDouble.empty(), tags.picture().longSide() / USUAL_SPAN_MM);
        Lens likeliest = all.get(0);
        lenses = all.stream()
                .filter(lens -> lens.chance() >= Math.min(LEAST_CHANCE, likeliest.chance()))
                .toList();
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
        Oblong oblong = new Oblong(quad);
        return oblong.misfit(oblong.bestFocalLengthMm());
    }

    /**
     * The misfit beyond what corners that err by {@code errorPx} would cause. On a small card, such errors pass for
     * perspective, and that distorts it.
     */
    public double misfitBeyondNoise(Quad quad, double errorPx) {
        double area = quad.length() * quad.turned().length();
        return Math.max(0, misfit(quad) - errorPx * USUAL_OBLIQUENESS * frameLongSidePx / area);
    }

    /** A quicker misfit, under the expected camera or a long lens alone, whichever sides are the long ones. */
    public double roughMisfit(Quad quad) {
        Oblong given = new Oblong(quad);
        Oblong turned = new Oblong(quad.turned());
        return Math.min(
                Math.min(given.misfit(expectedMm), turned.misfit(expectedMm)),
                Math.min(given.misfit(LONG_FOCAL_LENGTH_MM), turned.misfit(LONG_FOCAL_LENGTH_MM)));
    }

    /** The cosine of the angle between the camera's axis and the card's normal. */
    public double tiltCosine(Quad quad) {
        Oblong oblong = new Oblong(quad);
        return oblong.along.cross(oblong.across) / oblong.squaredScale(inPixels(oblong.bestFocalLengthMm()));
    }

    /** The way in the photo from a point of the card's face to the table straight below it. */
    public Point footing(Quad quad) {
        Oblong oblong = new Oblong(quad);
        double focalLength = inPixels(oblong.bestFocalLengthMm());
        Point normal = oblong.across
                .times(oblong.alongDepth)
                .minus(oblong.along.times(oblong.acrossDepth))
                .turnedClockwise()
                .times(focalLength);
        double normalDepth = oblong.along.cross(oblong.across) / focalLength;
        // Projected at the card's centre, whose depth is one half.
        return normal.minus(quad.centre().minus(axis).times(normalDepth))
                .times(2 * CardShape.THICKNESS_MM / Math.sqrt(oblong.squaredScale(focalLength)));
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

    /** About the logarithm of their ratio, and quicker. */
    private static double apart(double a, double b) {
        return 2 * Math.abs(a - b) / (a + b);
    }

    /** The parallelogram in space that a quadrilateral shows: a millimetre of each side, but for the focal length. */
    private final class Oblong {
        private final Point along;
        private final Point across;
        private final double alongDepth;
        private final double acrossDepth;

        Oblong(Quad quad) {
            double first = quad.depth(0);
            double second = quad.depth(1);
            double fourth = 1 - second;
            Point origin = quad.corner(0).minus(axis).times(first);
            along = quad.corner(1).minus(axis).times(second).minus(origin).times(1 / shape.lengthMm());
            across = quad.corner(3).minus(axis).times(fourth).minus(origin).times(1 / shape.widthMm());
            alongDepth = (second - first) / shape.lengthMm();
            acrossDepth = (fourth - first) / shape.widthMm();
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
                    + Math.max(0, LEAST_TILT_COSINE - tiltCosine);
        }

        /** What is left of the errors of ratio and right angle once the centre has shifted as far as is worth its cost. */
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
            return new Point(slope.x() * axisError.x(), slope.y() * axisError.y())
                    .times(1 / (squaredScale * COST_OF_SHIFT));
        }

        double squaredScale(double focalLengthPx) {
            double depths = alongDepth * alongDepth + acrossDepth * acrossDepth;
            return (along.dot(along) + across.dot(across) + focalLengthPx * focalLengthPx * depths) / 2;
        }
    }
}
