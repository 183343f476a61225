package io.github.ringsizer.web;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Inspection;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.Preview;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.web.Findings.Finding;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** What each route does with its photos. With {@code finger=all}, a measurement's answer is an array. */
record PhotoRoutes(RingSizer sizer, Query query) {
    private static final int CARD_POINTS = 4;
    private static final int HAND_POINTS = 21;

    Route.Work measure() {
        Optional<Finger> finger = fingerUnlessAll();
        boolean withOverlay = query.get("overlay").equals(Optional.of("true"));
        return files -> {
            PhotoSource photo = PhotoSource.of(Forms.only(files));
            List<Inspection> inspections = withOverlay
                    ? finger.map(one -> List.of(sizer.inspect(photo, one))).orElseGet(() -> sizer.inspectAll(photo))
                    : List.of();
            List<Measurement> results = withOverlay
                    ? inspections.stream().map(Inspection::measurement).toList()
                    : finger.map(one -> List.of(sizer.measure(photo, one))).orElseGet(() -> sizer.measureAll(photo));
            List<Finding> each = results.stream()
                    .map(result ->
                            Finding.of(sizer.combine(List.of(result)), parsed(result.toJson(query.locale())), true))
                    .toList();
            // It goes only to the uploader, but without a card nothing at all was blanked.
            for (int i = 0; i < inspections.size() && results.get(i).cardDetected(); i++) {
                each.get(i)
                        .json()
                        .addProperty("overlay", dataUrl(inspections.get(i).overlay()));
            }
            return new Findings(each, finger.isEmpty(), List.of(results.get(0).stageTimes()));
        };
    }

    Route.Work views() {
        Optional<Finger> finger = fingerUnlessAll();
        return files -> {
            List<CombinedMeasurement> results =
                    measureViews(files.stream().map(PhotoSource::of).toList(), finger);
            return new Findings(
                    results.stream()
                            .map(result -> Finding.of(result, parsed(result.toJson(query.locale())), true))
                            .toList(),
                    finger.isEmpty(),
                    results.get(0).measurements().stream()
                            .map(Measurement::stageTimes)
                            .toList());
        };
    }

    Route.Work ring() {
        return files -> {
            try {
                return Findings.of(Finding.of(
                        sizer.measureRing(files.stream().map(PhotoSource::of).toList()), query.locale(), true));
            } catch (IllegalArgumentException | IllegalStateException wrongUse) {
                throw Rejection.badRequest(wrongUse.getMessage() + ".");
            }
        };
    }

    /** A frame that is not ready is no error. */
    Route.Work preview() {
        Finger finger = finger();
        List<Point> card = query.points("card", CARD_POINTS);
        List<Point> hand = query.points("hand", HAND_POINTS);
        return files -> {
            Preview preview = sizer.preview(PhotoSource.of(Forms.only(files)), finger, card, hand);
            JsonObject json = parsed(preview.toJson());
            preview.hint(query.locale()).ifPresent(sentence -> json.addProperty("hint", sentence));
            return Findings.of(new Finding(json, Optional.empty(), preview.cue().orElse("ready"), Optional.empty()));
        };
    }

    static JsonObject parsed(String json) {
        return JsonParser.parseString(json).getAsJsonObject();
    }

    private Optional<Finger> fingerUnlessAll() {
        return query.get("finger").filter("all"::equalsIgnoreCase).isPresent()
                ? Optional.empty()
                : Optional.of(finger());
    }

    private Finger finger() {
        String name = query.get("finger").orElse("index");
        return Arrays.stream(Finger.values())
                .filter(value -> value.name().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() -> Rejection.badRequest("Set finger to auto, index, middle, ring or pinky."));
    }

    private List<CombinedMeasurement> measureViews(List<PhotoSource> photos, Optional<Finger> finger) {
        try {
            return finger.map(one -> List.of(sizer.measureViews(photos, one)))
                    .orElseGet(() -> sizer.measureAllViews(photos));
        } catch (IllegalArgumentException | IllegalStateException wrongUse) {
            throw Rejection.badRequest(wrongUse.getMessage() + ".");
        }
    }

    private static String dataUrl(BufferedImage picture) {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try (var output = new MemoryCacheImageOutputStream(jpeg)) {
            ImageIO.write(picture, "jpeg", output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/jpeg;base64," + Base64.getEncoder().encodeToString(jpeg.toByteArray());
    }
}
