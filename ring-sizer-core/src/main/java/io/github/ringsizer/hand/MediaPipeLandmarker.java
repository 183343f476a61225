package io.github.ringsizer.hand;

import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.observe.hand.HandSearch;
import io.github.ringsizer.photo.Photo;
import java.util.List;

/** Presents the library's own hand search as a plug-in. */
final class MediaPipeLandmarker implements HandLandmarker, Effort.Adjustable {
    private final HandSearch search = new HandSearch();

    @Override
    public List<Hand> detect(Photo photo) {
        return detect(photo, Effort.FULL);
    }

    @Override
    public HandLandmarker at(Effort effort) {
        return effort == Effort.FULL ? this : photo -> detect(photo, effort);
    }

    private List<Hand> detect(Photo photo, Effort effort) {
        return search.detect(photo, effort).stream()
                .map(found -> Hand.of(found.points(), found.confidence()))
                .toList();
    }

    @Override
    public void close() {
        search.close();
    }
}
