package io.github.ringsizer.internal.solve.hand;

import io.github.ringsizer.hand.Finger;

/**
 * The shape of a finger across its length: a rounded square, or superellipse. The figures lean from a circle toward
 * four scanned hands, but only a quarter of the way, since those seem to be one person's.
 *
 * @param depth its depth over its width
 * @param exponent 2 for an ellipse, more for a squarer shape
 * @param rollError how much hands differ in the share that its outline gains for the sine of a lean
 * @param depthError the same for that sine's square
 */
public record FingerSection(double depth, double exponent, double rollError, double depthError) {

    private static final FingerSection OUTER = new FingerSection(0.97, 2.08, 0.05, 0.15);
    private static final FingerSection INNER = new FingerSection(1.02, 2.08, 0.075, 0.19);
    public static final FingerSection KNUCKLE = new FingerSection(0.93, 2.08, 0.05, 0.15);

    /** At the ring zone. The middle and ring finger are flattened by a neighbour on each side. */
    public static FingerSection of(Finger finger) {
        return finger == Finger.MIDDLE || finger == Finger.RING ? INNER : OUTER;
    }

    /** How many times its width it looks from this many radians aside. */
    public double breadth(double lean) {
        double dual = exponent / (exponent - 1);
        return Math.pow(
                Math.pow(Math.abs(Math.cos(lean)), dual) + Math.pow(Math.abs(depth * Math.sin(lean)), dual), 1 / dual);
    }

    /** The standard deviation of that. */
    public double breadthError(double lean) {
        double aside = Math.sin(lean);
        return Math.hypot(rollError * aside, depthError * aside * aside);
    }
}
