package io.github.ringsizer.internal.solve.hand;

import io.github.ringsizer.hand.Finger;

/**
 * A finger's cross-section, by how its breadth changes with the angle from which it is seen. These nearly round ones serve for
 * widths, and lie at most a quarter of the way from a circle to the shape of four scanned hands, which seem to be one person's.
 *
 * @param depth its depth over its width, less 1
 * @param squareness how much broader than an oval it is from 45 degrees, as a share of its width
 * @param rollError the standard deviation, between hands, of the sin(lean) coefficient in {@link #breadth}
 * @param depthError the same for the coefficient of sin(lean) squared
 */
public record FingerSection(double depth, double squareness, double rollError, double depthError) {
    private static final FingerSection OUTER = new FingerSection(-0.03, 0.013, 0.05, 0.15);

    private static final FingerSection INNER = new FingerSection(0, 0.013, 0.075, 0.19);
    public static final FingerSection KNUCKLE = new FingerSection(-0.07, 0.013, 0.05, 0.15);

    /** At the ring zone. */
    public static FingerSection of(Finger finger) {
        return isInner(finger) ? INNER : OUTER;
    }

    /** The middle and ring finger are flattened by a neighbour on each side. */
    public static boolean isInner(Finger finger) {
        return finger == Finger.MIDDLE || finger == Finger.RING;
    }

    /** The apparent width over the true width, seen {@code lean} radians from vertical. */
    public double breadth(double lean) {
        double aside = Math.pow(Math.sin(lean), 2);
        return 1 + depth * aside + squareness * 4 * aside * (1 - aside);
    }

    /** The standard deviation of {@link #breadth}. */
    public double breadthError(double lean) {
        double aside = Math.sin(lean);
        return Math.hypot(rollError * aside, depthError * aside * aside);
    }
}
