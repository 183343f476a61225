package io.github.ringsizer.examples.plugins;

import io.github.ringsizer.edge.FingerSegmenter;
import io.github.ringsizer.edge.Mask;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.Optional;

/**
 * Stands where a segmentation model would: it turns a small picture of the hand into a mask. This one is for a booth
 * with a green mat, where a pixel is skin by how much redder than green it is.
 */
public final class SkinOnGreen implements FingerSegmenter {
    /** The side of the picture that the model takes. */
    private static final int SIDE = 512;

    /** That picture spans this many of the finger's lengths, which takes in its neighbours and its webs. */
    private static final double SPAN_LENGTHS = 1.5;

    /** Red less green, as a share of both, runs from the mat's to skin's over about this much. */
    private static final double BLEND = 0.2;

    /** Skin is farther from grey than the mat is, so halfway between them is this red. */
    private static final double HALFWAY = 0.02;

    @Override
    public Optional<Mask> segment(Photo photo, Hand hand, Finger finger) {
        Point base = hand.landmarks(finger).get(0);
        Point tip = hand.landmarks(finger).get(3);
        if (!tip.isFinite()) {
            return Optional.empty();
        }
        Patch patch = photo.sample(Window.around(
                base.toward(tip, 0.5), tip.minus(base), SPAN_LENGTHS * base.distanceTo(tip) / SIDE, SIDE, SIDE));
        float[] coverage = new float[SIDE * SIDE];
        for (int i = 0; i < coverage.length; i++) {
            double red = patch.level(i % SIDE, i / SIDE, 0);
            double green = patch.level(i % SIDE, i / SIDE, 1);
            coverage[i] = (float) Math.max(0, Math.min(1, 0.5 + ((red - green) / (red + green + 1) - HALFWAY) / BLEND));
        }
        return Optional.of(Mask.of(patch.window(), coverage));
    }
}
