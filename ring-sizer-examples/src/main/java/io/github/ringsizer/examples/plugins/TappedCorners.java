package io.github.ringsizer.examples.plugins;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.PhotoSource;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A card whose corners the shopper tapped, for a photo that gave {@code card_not_detected}. */
public final class TappedCorners implements CardDetector {
    /** A tap on a zoomed picture misses by about this share of the photo's long side. */
    private static final double TAP_ERROR = 0.002;

    /** People tap the round corner rather than where the sides would meet, so the card is never quite sure. */
    private static final double CONFIDENCE = 0.75;

    private final Function<PhotoSource, List<Point>> tapsIn;

    /** Takes four taps in any order, each from 0 to 1 across and down the upright photo. */
    public TappedCorners(List<Point> taps) {
        List<Point> copy = List.copyOf(taps);
        tapsIn = source -> copy;
    }

    /** Takes the taps for each of several views. A photo that is left out has no card. */
    public TappedCorners(Map<PhotoSource, List<Point>> tapsByPhoto) {
        Map<PhotoSource, List<Point>> copy = Map.copyOf(tapsByPhoto);
        tapsIn = source -> copy.getOrDefault(source, List.of());
    }

    @Override
    public List<Card> detect(Photo photo) {

        List<Point> corners = tapsIn.apply(photo.source()).stream()
                .map(tap -> new Point(tap.x() * photo.width() - 0.5, tap.y() * photo.height() - 0.5))
                .toList();
        return corners.isEmpty()
                ? List.of()
                : List.of(Card.of(corners, CONFIDENCE, TAP_ERROR * Math.max(photo.width(), photo.height())));
    }
}
