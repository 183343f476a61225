package io.github.ringsizer.testing.scene;

/** A slide of the hand in millimetres, to the right and toward the tips, and a clockwise turn about its knuckles. */
record HandMove(double across, double along, double degrees) {
    /** From the wrist to the knuckles, and from there to the tips, roughly. */
    static final double LEVER_MM = 90;

    PlacedHand apply(PlacedHand hand) {
        Vec3 ahead = hand.ahead().turnedAbout(Vec3.UP, -degrees);
        Vec3 knuckles = hand.wrist().plus(hand.ahead(), LEVER_MM).plus(new Vec3(across, along, 0));
        return new PlacedHand(
                hand.anatomy(), knuckles.plus(ahead, -LEVER_MM), hand.across().turnedAbout(Vec3.UP, -degrees), ahead);
    }
}
