package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observe.finger.trace.Unrolled;

/** The colours that bare skin takes at the base of a finger: the finger's, the palm's, any blend, and their creases. */
final class BareSkin {
    /** What a deep crease adds to a colour. Light in a fold has passed through more skin, so it is darker and redder. */
    private static final float[] CREASE = {-0.09f, 0.09f, 0.02f};

    private BareSkin() {}

    /** How far a colour lies from all of them. */
    static double distance(float[] colour, float[] finger, float[] palm) {
        float[] towardPalm = new float[colour.length];
        for (int c = 0; c < colour.length; c++) {
            towardPalm[c] = palm[c] - finger[c];
        }
        float[] blend = nearest(colour, finger, towardPalm);
        return Unrolled.distance(colour, nearest(colour, blend, CREASE));
    }

    /** The colour nearest a target, on the way from a start to the start plus a change. */
    private static float[] nearest(float[] target, float[] start, float[] change) {
        double along = 0;
        double length = Double.MIN_NORMAL;
        for (int c = 0; c < target.length; c++) {
            along += (target[c] - start[c]) * change[c];
            length += change[c] * change[c];
        }
        float share = (float) Stats.clamp(along / length, 0, 1);
        float[] nearest = new float[target.length];
        for (int c = 0; c < target.length; c++) {
            nearest[c] = start[c] + share * change[c];
        }
        return nearest;
    }
}
