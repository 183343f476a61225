package io.github.ringsizer.internal.solve;

import io.github.ringsizer.hand.Finger;

/**
 * The shape of a finger across its length: a rounded square, or superellipse. The figures lean from a circle toward
 * four scanned hands, but only a quarter of the way, since those seem to be one person's.
 *
 * @param depth its depth over its width
 * @param exponent 2 for an ellipse, more for a squarer shape
 */
record FingerSection(double depth, double exponent) {
    /** Hands differ in how their fingers are rolled, which shows at once, and in their depth, which shows further aside. */
    private static final double ROLL_ERROR = 0.055;

    private static final double DEPTH_ERROR = 0.17;

    private static final FingerSection OUTER = new FingerSection(0.97, 2.08);
    private static final FingerSection INNER = new FingerSection(1.02, 2.08);
    static final FingerSection KNUCKLE = new FingerSection(0.93, 2.08);

    /** At the ring zone. The middle and ring finger are flattened by a neighbour on each side. */
    static FingerSection of(Finger finger) {
        return finger == Finger.MIDDLE || finger == Finger.RING ? INNER : OUTER;
    }

    /** How many times its width it looks from this many radians aside. */
    double breadth(double lean) {
        double dual = exponent / (exponent - 1);
        return Math.pow(
                Math.pow(Math.abs(Math.cos(lean)), dual) + Math.pow(Math.abs(depth * Math.sin(lean)), dual), 1 / dual);
    }

    /** The standard deviation of that. */
    static double breadthError(double lean) {
        double aside = Math.sin(lean);
        return Math.hypot(ROLL_ERROR * aside, DEPTH_ERROR * aside * aside);
    }
}
