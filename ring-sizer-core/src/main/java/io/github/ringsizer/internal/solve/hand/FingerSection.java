package io.github.ringsizer.internal.solve.hand;

import io.github.ringsizer.hand.Finger;

/**
 * A finger's cross-section: a superellipse. The constants lie at most a quarter of the way from a circle to the shape of
 * four scanned hands, and no further, since those seem to be one person's.
 *
 * @param depth its depth over its width
 * @param exponent 2 for an ellipse, more for a squarer shape
 * @param rollError the standard deviation, between hands, of the sin(lean) coefficient in {@link #breadth}
 * @param depthError the same for the coefficient of sin(lean) squared
 */
public record FingerSection(double depth, double exponent, double rollError, double depthError) {

    private static final FingerSection OUTER = new FingerSection(0.97, 2.08, 0.05, 0.15);
    private static final FingerSection INNER = new FingerSection(1, 2.08, 0.075, 0.19);
    public static final FingerSection KNUCKLE = new FingerSection(0.93, 2.08, 0.05, 0.15);

    /** At the ring zone. The middle and ring finger are flattened by a neighbour on each side. */
    public static FingerSection of(Finger finger) {
        return finger == Finger.MIDDLE || finger == Finger.RING ? INNER : OUTER;
    }

    /** The apparent width over the true width, seen {@code lean} radians from vertical. */
    public double breadth(double lean) {
        double dual = exponent / (exponent - 1);
        return Math.pow(
                Math.pow(Math.abs(Math.cos(lean)), dual) + Math.pow(Math.abs(depth * Math.sin(lean)), dual), 1 / dual);
    }

    /** The standard deviation of {@link #breadth}. */
    public double breadthError(double lean) {
        double aside = Math.sin(lean);
        return Math.hypot(rollError * aside, depthError * aside * aside);
    }
}
