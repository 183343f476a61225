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

    /**
     * Loads the default: MediaPipe's palm and landmark networks on ONNX Runtime.
     *
     * @return a new landmarker, which the caller must close
     * @throws IllegalStateException if the native libraries or the models cannot be loaded
     */
    static HandLandmarker mediaPipe() {
        return new MediaPipeLandmarker();
    }

    /** Frees what the landmarker holds. A sizer never closes one that was handed to its builder. */
    @Override
    default void close() {}
}
