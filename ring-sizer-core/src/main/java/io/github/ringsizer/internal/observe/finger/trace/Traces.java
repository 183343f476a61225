package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.edge.FingerSegmenter;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.observation.Band;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.result.FailReason;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** The traces of one hand's fingers in one photo. Each is traced once, though its neighbours ask for it too. */
public final class Traces {
    /** A finger of about 16 by 60 pixels. With fewer, one pixel is more than a ring size. */
    private static final double MIN_AREA_PIXELS = 1000;

    private final Photo photo;
    private final Skeleton hand;
    private final EdgeNetwork network;
    private final FingerSegmenter segmenter;
    private final Effort effort;
    private final Map<Finger, Trace> traced = new EnumMap<>(Finger.class);

    public Traces(Photo photo, Skeleton hand, EdgeNetwork network, FingerSegmenter segmenter, Effort effort) {
        this.effort = effort;
        this.network = network;
        this.photo = photo;
        this.hand = hand;
        this.segmenter = segmenter;
    }

    public Photo photo() {
        return photo;
    }

    public Skeleton hand() {
        return hand;
    }

    /**
     * A finger with both its sides.
     *
     * @throws Refusal if it is too small, or a side cannot be traced
     */
    public Trace of(Finger finger) {
        Trace trace = unchecked(finger);
        long sides = Arrays.stream(Side.values())
                .filter(side -> trace.shows(side, photo))
                .count();
        if (sides > 0 && trace.area() < MIN_AREA_PIXELS * photo.finestStep() * photo.finestStep()) {
            throw new Refusal(FailReason.FINGER_MASK_TOO_SMALL);
        }
        if (sides < 2 && hand.nearsBorder(photo::contains, finger)) {
            // Landmarks at or beyond the border are guesses, and then so was the place where the sides were looked for.
            throw new Refusal(FailReason.ZONE_OUT_OF_FRAME);
        }
        if (sides < 2) {
            throw new Refusal(sides == 0 ? FailReason.FINGER_ISOLATION_FAILED : FailReason.CONTOUR_EXTRACTION_FAILED);
        }
        return trace;
    }

    public SideEvidence evidence(Finger finger, Band band) {
        Trace trace = unchecked(finger);
        return trace.evidence(
                band,
                side -> hand.neighbours(finger).stream()
                        .filter(other -> !hand.isCurled(other)
                                && trace.sideOf(hand.joints(other).get(0)) == side)
                        .findAny()
                        .map(this::unchecked));
    }

    /** Whatever the network made of a finger. It tells blur and what is worn even where it cannot tell the sides. */
    public Trace unchecked(Finger finger) {
        return traced.computeIfAbsent(finger, key -> {
            Strip strip = Strip.along(hand, finger);
            return new Trace(
                    photo,
                    hand,
                    finger,
                    strip,
                    network.score(photo, strip, effort),
                    segmenter.segment(photo, hand.hand(), finger));
        });
    }
}
