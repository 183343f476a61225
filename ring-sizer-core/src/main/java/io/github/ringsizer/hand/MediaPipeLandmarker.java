package io.github.ringsizer.hand;

import io.github.ringsizer.internal.observe.hand.HandSearch;
import io.github.ringsizer.photo.Photo;
import java.util.List;

/** Presents the library's own hand search as a plug-in. */
final class MediaPipeLandmarker implements HandLandmarker {
    private final HandSearch search = new HandSearch();

    @Override
    public List<Hand> detect(Photo photo) {
        return search.detect(photo).stream()
                .map(found -> Hand.of(found.points(), found.confidence()))
                .toList();
    }

    @Override
    public void close() {
        search.close();
    }
}
