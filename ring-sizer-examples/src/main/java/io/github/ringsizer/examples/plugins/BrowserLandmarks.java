package io.github.ringsizer.examples.plugins;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Hand;
import io.github.ringsizer.hand.HandLandmarker;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.PhotoSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Landmarks that MediaPipe found in the shopper's browser, so that the server loads no hand model. */
public final class BrowserLandmarks implements HandLandmarker {
    private final Function<PhotoSource, List<Point>> sharesIn;

    /** Takes MediaPipe's JSON for one hand: 21 objects, each with x and y from 0 to 1. */
    public BrowserLandmarks(String json) {
        List<Point> shares = parse(json);
        sharesIn = source -> shares;
    }

    /** Takes that JSON for each of several views. A photo that is left out has no hand. */
    public BrowserLandmarks(Map<PhotoSource, String> jsonByPhoto) {
        Map<PhotoSource, List<Point>> shares = new HashMap<>();
        jsonByPhoto.forEach((source, json) -> shares.put(source, parse(json)));
        sharesIn = source -> shares.getOrDefault(source, List.of());
    }

    @Override
    public List<Hand> detect(Photo photo) {
        List<Point> landmarks = sharesIn.apply(photo.source()).stream()
                .map(share -> new Point(share.x() * photo.width(), share.y() * photo.height()))
                .toList();
        return landmarks.isEmpty() ? List.of() : List.of(Hand.of(landmarks, 1));
    }

    private static List<Point> parse(String json) {
        return JsonParser.parseString(json).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(landmark -> new Point(
                        landmark.get("x").getAsDouble(), landmark.get("y").getAsDouble()))
                .toList();
    }
}
