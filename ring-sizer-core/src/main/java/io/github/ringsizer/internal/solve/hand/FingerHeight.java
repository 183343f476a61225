package io.github.ringsizer.internal.solve.hand;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.camera.CardShape;

/**
 * How far the finger's widest line lies above the table: {@code millimetres} plus {@code widths} of its own width.
 *
 * @param errorWidths the standard deviation of that height, in widths
 */
public record FingerHeight(double widths, double millimetres, double errorWidths) {
    /** A relaxed hand arches, which lifts all its fingers by up to 16 mm: the lift's mean and standard deviation. */
    public static final double USUAL_ARCH_MM = 4;

    public static final double ARCH_ERROR_MM = 7;

    /** Estimates for a flat hand: the palm's arch holds the inner fingers higher than the index and the little one. */
    private static final double INNER_WIDTHS = 0.75;

    private static final double OUTER_WIDTHS = 0.67;

    /** About 2 mm between one flat hand and another. */
    private static final double ESTIMATE_ERROR_WIDTHS = 0.11;

    /** About 3 mm where nothing is known of the hand: many shoppers do not press it flat. */
    private static final double UNSEEN_ERROR_WIDTHS = 0.15;

    /** About a millimetre, for a height that was measured on a rig. */
    private static final double MEASURED_ERROR_WIDTHS = 0.05;

    public static FingerHeight usual(Finger finger) {
        return new FingerHeight(
                finger == Finger.MIDDLE || finger == Finger.RING ? INNER_WIDTHS : OUTER_WIDTHS, 0, UNSEEN_ERROR_WIDTHS);
    }

    public static FingerHeight ofRatio(double widths) {
        return new FingerHeight(widths, 0, ESTIMATE_ERROR_WIDTHS);
    }

    public static FingerHeight ofMillimetres(double millimetres) {
        return new FingerHeight(0, millimetres, MEASURED_ERROR_WIDTHS);
    }

    /** The height above the card's face, in millimetres, for a finger this wide. */
    public double aboveCard(double widthMm) {
        return widths * widthMm + millimetres - CardShape.THICKNESS_MM;
    }

    public FingerHeight raisedByItsError() {
        return new FingerHeight(widths + errorWidths, millimetres, errorWidths);
    }
}
