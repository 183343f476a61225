package io.github.ringsizer.card;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.effort.Effort;
import io.github.ringsizer.internal.observe.card.CardSearch;
import io.github.ringsizer.internal.observe.card.propose.Blobs;
import io.github.ringsizer.photo.Photo;
import java.util.List;

/** Presents the library's own card search as a plug-in. */
record OutlineDetector(CardShape shape, Effort effort, List<Point> last) implements CardDetector, Effort.Adjustable {
    OutlineDetector {
        Blobs.prepare();
    }

    @Override
    public List<Card> detect(Photo photo) {
        return CardSearch.in(photo, shape, effort, last).stream()
                .map(card -> Card.of(card.quad().corners(), card.confidence(), card.errorPx()))
                .toList();
    }

    @Override
    public CardDetector glancing(List<Point> corners) {
        return new OutlineDetector(shape, Effort.GLANCE, corners);
    }
}
