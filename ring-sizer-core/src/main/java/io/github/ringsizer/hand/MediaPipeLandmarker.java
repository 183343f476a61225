package io.github.ringsizer.hand;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.observe.hand.HandSearch;
import io.github.ringsizer.internal.observe.hand.Landmarks;
import io.github.ringsizer.photo.Photo;
import java.util.List;

/** Presents the library's own hand search as a plug-in. */
final class MediaPipeLandmarker implements HandLandmarker, Effort.Adjustable {
    private final HandSearch search = new HandSearch();

    @Override
    public List<Hand> detect(Photo photo) {
        return hands(search.detect(photo));
    }

    @Override
    public HandLandmarker glancing(List<Point> last) {
        return photo -> hands(search.glance(photo, last));
    }

    private static List<Hand> hands(List<Landmarks> all) {
        return all.stream()
                .map(found -> Hand.of(found.points(), found.confidence()))
                .toList();
    }

    @Override
    public void close() {
        search.close();
    }
}
