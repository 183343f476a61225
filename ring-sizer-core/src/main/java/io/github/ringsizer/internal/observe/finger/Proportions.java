package io.github.ringsizer.internal.observe.finger;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Outcome;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.internal.observation.Stretch;
import io.github.ringsizer.internal.observe.finger.trace.Trace;
import io.github.ringsizer.internal.observe.finger.trace.Traces;
import io.github.ringsizer.photo.Photo;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Checks a zone's width against the finger's own knuckle and the hand's other fingers. A width that fits neither is left
 * as it is, and doubted by as much as it is out. Ratios are logarithms.
 */
public record Proportions(Traces traces) {
    /** A knuckle is from 9% narrower than the zone, on a fleshy finger, to 15% wider, on a bony one. */
    private static final double USUAL_KNUCKLE_RATIO = 0.025;

    private static final double KNUCKLE_SPREAD = 0.125;

    /** One hand's fingers are all stout or all slim: each is within this of some other, for its kind. */
    private static final double FINGER_SPREAD = 0.12;

    /** Other fingers take time to trace, so only a width this far from what the landmarks suggest is compared. */
    private static final double SUSPECT_STOUTNESS = 0.16;

    /** By how many pixels the zone's width lies outside what they allow. */
    public double misfitPx(Finger finger, Stretch zone, Optional<Stretch> knuckle) {
        double width = zone.silhouette().widthPx();
        double byKnuckle = knuckle.map(joint -> Math.log(joint.silhouette().widthPx() / width))
                .map(ratio -> Math.abs(ratio - USUAL_KNUCKLE_RATIO) - KNUCKLE_SPREAD)
                .orElse(0.0);
        double stoutness = stoutness(finger, width);
        boolean suspect = Math.abs(stoutness) > SUSPECT_STOUTNESS;
        return width * Math.max(Math.max(0, byKnuckle), suspect ? byOtherFingers(finger, stoutness) : 0);
    }

    private double byOtherFingers(Finger finger, double stoutness) {
        double least = Double.POSITIVE_INFINITY;
        for (Finger other : Skeleton.FINGERS) {
            if (least > 0 && other != finger && !traces.hand().isCurled(other)) {
                OptionalDouble seen = tracedStoutness(other);
                if (seen.isPresent()) {
                    least = Math.min(least, Math.max(0, Math.abs(stoutness - seen.getAsDouble()) - FINGER_SPREAD));
                }
            }
        }
        return Double.isFinite(least) ? least : 0;
    }

    private OptionalDouble tracedStoutness(Finger finger) {
        return Outcome.attempt(() -> {
                    Photo photo = traces.photo();
                    Skeleton hand = traces.hand();
                    RingZone.requireInView(photo, hand, finger);
                    Trace trace = traces.of(finger);
                    RingZone zone =
                            RingZone.locate(photo, hand.firstSegment(finger).axis(), hand, finger, trace);
                    return OptionalDouble.of(stoutness(finger, zone.band().width()));
                })
                .made()
                .orElse(OptionalDouble.empty());
    }

    private double stoutness(Finger finger, double widthPx) {
        return Math.log(widthPx / traces.hand().expectedWidth(finger));
    }
}
