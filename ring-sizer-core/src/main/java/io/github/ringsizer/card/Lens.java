package io.github.ringsizer.card;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.photo.Photo;

/** The cameras that may have taken a photo, and how nearly any of them sees a card in a quadrilateral. */
final class Lens {
    /** The long side of the 4:3 sensor to which a 35 mm equivalent refers. */
    private static final double SENSOR_MM = 34.6;

    /** 35 mm equivalents from a phone's wide lens to its long one, close enough together to leave little misfit. */
    private static final double[] FOCAL_LENGTHS_MM = {20, 22, 24, 26, 28, 31, 35, 39, 43, 48, 54, 61, 70, 80};

    /** The main camera of most phones. */
    private static final double USUAL_FOCAL_LENGTH_MM = 26;

    /** Misfit charged for doubting the usual focal length by a factor of e: just enough to settle ties. */
    private static final double COST_OF_UNUSUAL = 0.004;

    /** The same for doubting the file's own focal length, which cropping can still make wrong. */
    private static final double COST_OF_CONTRADICTING = 0.03;

    /** The cosine of 52 degrees: the steepest supported tilt, and a margin. Beyond it, any oblong could be a card. */
    private static final double LEAST_TILT_COSINE = 0.615;

    private final Point axis;
    private final double[] focalLengthsPx = new double[FOCAL_LENGTHS_MM.length + 1];
    private final double[] costs = new double[FOCAL_LENGTHS_MM.length + 1];

    Lens(Photo photo) {
        axis = new Point((photo.width() - 1) / 2.0, (photo.height() - 1) / 2.0);
        double expected = photo.focalLength35mm().orElse(USUAL_FOCAL_LENGTH_MM);
        double cost = photo.focalLength35mm().isPresent() ? COST_OF_CONTRADICTING : COST_OF_UNUSUAL;
        for (int i = 0; i < costs.length; i++) {
            double focalLength = i == 0 ? expected : FOCAL_LENGTHS_MM[i - 1];
            focalLengthsPx[i] = focalLength * Math.max(photo.width(), photo.height()) / SENSOR_MM;
            costs[i] = cost * Math.abs(Math.log(focalLength / expected));
        }
    }

    /**
     * The best explanation of a quadrilateral as a card.
     *
     * @param misfit the errors of its ratio and its right angles together, as a share: 0.01 is 1%
     * @param footing the way in the photo from a point of the card's face to the table one card's thickness below
     */
    record View(double misfit, Point footing) {}

    double misfit(Quad quad) {
        return view(quad, 0).misfit();
    }

    View view(Quad quad, double thicknessMm) {
        Point origin = quad.corner(0).minus(axis).times(quad.depth(0));
        Point along =
                quad.corner(1).minus(axis).times(quad.depth(1)).minus(origin).times(1 / Card.LENGTH_MM);
        Point across =
                quad.corner(3).minus(axis).times(quad.depth(3)).minus(origin).times(1 / Card.WIDTH_MM);
        double alongDepth = (quad.depth(1) - quad.depth(0)) / Card.LENGTH_MM;
        double acrossDepth = (quad.depth(3) - quad.depth(0)) / Card.WIDTH_MM;
        double normalDepth = along.cross(across);
        double least = Double.POSITIVE_INFINITY;
        double focalLength = focalLengthsPx[0];
        double unit = 1;
        for (int i = 0; i < costs.length; i++) {
            double squaredFocal = focalLengthsPx[i] * focalLengthsPx[i];
            double aa = along.dot(along) + squaredFocal * alongDepth * alongDepth;
            double bb = across.dot(across) + squaredFocal * acrossDepth * acrossDepth;
            double ab = along.dot(across) + squaredFocal * alongDepth * acrossDepth;
            double stretch = (aa - bb) / (aa + bb);
            double tiltCosine = normalDepth / Math.sqrt(aa * bb - ab * ab);
            double misfit = Math.sqrt(stretch * stretch + ab * ab / (aa * bb))
                    + costs[i]
                    + Math.max(0, LEAST_TILT_COSINE - tiltCosine);
            if (misfit < least) {
                least = misfit;
                focalLength = focalLengthsPx[i];
                unit = Math.sqrt((aa + bb) / 2);
            }
        }
        // The card's normal, projected at its centre, whose depth is one half.
        Point normal = along.times(acrossDepth)
                .minus(across.times(alongDepth))
                .turnedClockwise()
                .times(-focalLength);
        Point footing = normal.minus(quad.centre().minus(axis).times(normalDepth / focalLength));
        return new View(least, footing.times(2 * thicknessMm / unit));
    }
}
