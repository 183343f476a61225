package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.edge.FingerSegmenter;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.internal.observation.Skeleton;
import io.github.ringsizer.photo.Photo;
import java.util.EnumMap;
import java.util.Map;

/** The outlines of one hand's fingers in one photo. Each is traced once, though its neighbours ask for it too. */
public final class Traces {
    private final Photo photo;
    private final Skeleton hand;
    private final EdgeNetwork network;
    private final FingerSegmenter segmenter;
    private final Map<Finger, Trace> traced = new EnumMap<>(Finger.class);

    public Traces(Photo photo, Skeleton hand, EdgeNetwork network, FingerSegmenter segmenter) {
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

    public Trace of(Finger finger) {
        return traced.computeIfAbsent(
                finger, key -> Trace.of(photo, hand, finger, network, segmenter.segment(photo, hand.hand(), finger)));
    }
}
