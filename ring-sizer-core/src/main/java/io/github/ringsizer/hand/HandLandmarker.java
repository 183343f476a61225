package io.github.ringsizer.hand;

import io.github.ringsizer.photo.Photo;
import java.util.List;

/** Finds hands and their landmarks. An implementation must be safe to call from several threads. */
@FunctionalInterface
public interface HandLandmarker extends AutoCloseable {
    /**
     * Finds hands. The sizer takes the one nearest the card, or the first where there is no card.
     *
     * @param photo the photo to search
     * @return the hands, likeliest first; empty if there is none
     */
    List<Hand> detect(Photo photo);

    /** Frees what the landmarker holds. A sizer never closes one that was handed to its builder. */
    @Override
    default void close() {}
}
