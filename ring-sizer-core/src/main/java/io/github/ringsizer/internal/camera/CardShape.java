package io.github.ringsizer.internal.camera;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Require;

/** The card that gives the scale, in millimetres. */
public record CardShape(double lengthMm, double widthMm, double cornerRadiusMm) {
    public static final double ID1_LENGTH_MM = 85.60;
    public static final double ID1_WIDTH_MM = 53.98;

    /** ISO/IEC 7810 ID-1: a bank card. */
    public static final CardShape ID1 = new CardShape(ID1_LENGTH_MM, ID1_WIDTH_MM, 3.18);

    /** A bank card's thickness. Assuming it for a paper card changes a width by under 0.05 mm. */
    public static final double THICKNESS_MM = 0.76;

    /** Checks that a search can find it, and tell its long sides from its short ones at a tilt. */
    public CardShape {
        Require.between("The card's length", lengthMm, 50, 150);
        Require.between("The card's length over its width", lengthMm / widthMm, 1.25, 2.2);
        Require.between("The card's corner radius", cornerRadiusMm, 0, 5);
    }

    /** A corner relative to the card's centre. The order is clockwise from above, starting along a long side. */
    public Point corner(int index) {
        return new Point(
                index == 1 || index == 2 ? lengthMm / 2 : -lengthMm / 2, index < 2 ? -widthMm / 2 : widthMm / 2);
    }
}
