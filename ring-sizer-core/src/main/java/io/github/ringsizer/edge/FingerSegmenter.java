package io.github.ringsizer.edge;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.photo.Photo;
import java.util.Optional;

/** Says which pixels are a finger, as a segmentation model does. An implementation must be safe to call from several threads. */
@FunctionalInterface
public interface FingerSegmenter {
    /**
     * Segments a finger. The sizer takes the zone and the width from the mask, and does not trace the photo itself. It may
     * also ask for the finger's neighbours, once each.
     *
     * @param photo the photo
     * @param hand the hand that is measured
     * @param finger any but {@link Finger#AUTO}
     * @return a mask of the whole hand, or of this finger from its web on; empty to leave it to the sizer
     */
    Optional<Mask> segment(Photo photo, Hand hand, Finger finger);
}
