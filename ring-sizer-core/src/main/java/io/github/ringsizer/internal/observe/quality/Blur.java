package io.github.ringsizer.internal.observe.quality;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.EdgeEvidence;
import io.github.ringsizer.internal.observe.finger.trace.Traces;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.util.Arrays;

/**
 * Measures blur at known edges. The variance of the Laplacian alone mostly reflects contrast and content; divided by
 * that of the gradient across an edge it is 1 / (2 sigma squared), whatever the contrast.
 */
public final class Blur {

    /** A typical finger's width, which stands in for a scale where there is no card. */
    private static final double TYPICAL_FINGER_MM = 18;

    /** A probe reaches this far to each side of the edge, and averages this far along it to quieten noise. */
    private static final double REACH_MM = 3.5;

    private static final double LENGTH_MM = 2.5;
    private static final double STEP_MM = 0.25;

    /** Noise and sharpening swamp a raw Laplacian, so a known blur is added first and its variance subtracted later. */
    private static final int SMOOTHING_STEPS = 3;

    private static final double SMOOTHING_VARIANCE = SMOOTHING_STEPS * (SMOOTHING_STEPS + 2) / 6.0;

    /** Where along each side of the card it probes, clear of the round corners. */
    private static final double[] CARD_PROBES = {0.25, 0.5, 0.75};

    private Blur() {}

    /** Whether a finger is blurred enough to explain why it, or the card beside it, was not found. */
    public static boolean isEvident(Traces traces, Finger finger) {
        Band segment = traces.hand().firstSegment(finger);
        return traces.unchecked(finger).blurPx(segment) / segment.width() * TYPICAL_FINGER_MM
                > EdgeEvidence.NOTICEABLE_BLUR_MM;
    }

    /** The blur at the card in its worse direction, since shake blurs only one. */
    public static double atCardMm(Photo photo, Card card, double pixelsPerMm) {
        double[] sides = new double[4];
        for (int i = 0; i < sides.length; i++) {
            Point from = card.corners().get(i);
            Point to = card.corners().get((i + 1) % 4);
            sides[i] = Stats.median(Arrays.stream(CARD_PROBES)
                    .map(share -> sigmaMm(photo, from.toward(to, share), to.minus(from), pixelsPerMm))
                    .toArray());
        }
        return Math.max(Math.min(sides[0], sides[2]), Math.min(sides[1], sides[3]));
    }

    private static double sigmaMm(Photo photo, Point edge, Point along, double pixelsPerMm) {
        int columns = 2 * (int) (REACH_MM / STEP_MM) + 1;
        int rows = (int) (LENGTH_MM / STEP_MM);
        Patch patch = photo.sample(Window.around(edge, along, STEP_MM * pixelsPerMm, columns, rows));
        double gradients = 0;
        double laplacians = 0;
        for (int channel = 0; channel < 3; channel++) {
            double[] sums = new double[columns];
            for (int i = 0; i < columns * rows; i++) {
                sums[i % columns] += patch.level(i % columns, i / columns, channel);
            }
            double[] profile = Stats.smooth(sums, SMOOTHING_STEPS);
            for (int i = SMOOTHING_STEPS + 1; i < columns - SMOOTHING_STEPS - 1; i++) {
                gradients += Math.pow(profile[i + 1] - profile[i], 2);
                laplacians += Math.pow(profile[i + 1] - 2 * profile[i] + profile[i - 1], 2);
            }
        }
        return laplacians == 0
                ? REACH_MM
                : STEP_MM * Math.sqrt(Math.max(0, gradients / (2 * laplacians) - SMOOTHING_VARIANCE));
    }
}
