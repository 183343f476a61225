package io.github.ringsizer.examples.plugins;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.photo.Photo;
import java.util.List;

/** Landmarks that MediaPipe found in the shopper's browser, so that the server loads no model. */
public final class BrowserLandmarks implements HandLandmarker {
    private final List<Point> shares;

    /** Takes MediaPipe's JSON for one hand: 21 objects, each with x and y from 0 to 1. */
    public BrowserLandmarks(String json) {
        shares = JsonParser.parseString(json).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(landmark -> new Point(
                        landmark.get("x").getAsDouble(), landmark.get("y").getAsDouble()))
                .toList();
    }

    @Override
    public List<Hand> detect(Photo photo) {
        return List.of(Hand.of(
                shares.stream()
                        .map(share -> new Point(share.x() * photo.width(), share.y() * photo.height()))
                        .toList(),
                1));
    }
}
