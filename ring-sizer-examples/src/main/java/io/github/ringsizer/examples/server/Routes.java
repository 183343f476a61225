package io.github.ringsizer.examples.server;

import com.google.gson.JsonArray;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Inspection;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.LocalJson;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.javalin.http.Context;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** What each route does with its photos. */
record Routes(RingSizer sizer) {
    /** {@code POST /measure}. */
    Function<List<PhotoSource>, Answer> measure(Context context) {
        Finger finger = finger(context);
        Locale locale = Languages.of(context);
        boolean withOverlay = "true".equals(context.queryParam("overlay"));
        return photos -> withOverlay
                ? answer(sizer.inspect(only(photos), finger), locale)
                : answer(sizer.measure(only(photos), finger), locale);
    }

    /** {@code POST /views}; with {@code finger=all}, the answer is an array, and 200 if any finger was measured. */
    Function<List<PhotoSource>, Answer> views(Context context) {
        Optional<Finger> finger =
                "all".equalsIgnoreCase(context.queryParam("finger")) ? Optional.empty() : Optional.of(finger(context));
        return photos -> {
            List<CombinedMeasurement> results = measureViews(photos, finger);
            JsonArray all = new JsonArray();
            results.forEach(result -> all.add(LocalJson.of(result, Languages.of(context))));
            Optional<FailReason> failure = results.stream().anyMatch(CombinedMeasurement::isMeasured)
                    ? Optional.empty()
                    : results.get(0).failReason();
            return Answer.of(failure, finger.isPresent() ? all.get(0) : all);
        };
    }

    private List<CombinedMeasurement> measureViews(List<PhotoSource> photos, Optional<Finger> finger) {
        try {
            return finger.map(one -> List.of(sizer.measureViews(photos, one)))
                    .orElseGet(() -> sizer.measureAllViews(photos));
        } catch (IllegalArgumentException | IllegalStateException wrongUse) {
            throw Rejection.badRequest(wrongUse.getMessage() + ".");
        }
    }

    private static Finger finger(Context context) {
        String name = Objects.requireNonNullElse(context.queryParam("finger"), "index");
        return Arrays.stream(Finger.values())
                .filter(value -> value.name().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() -> Rejection.badRequest("Set finger to auto, index, middle, ring or pinky."));
    }

    private static PhotoSource only(List<PhotoSource> photos) {
        if (photos.size() != 1) {
            throw Rejection.badRequest("Send a well-formed form with exactly one file.");
        }
        return photos.get(0);
    }

    private static Answer answer(Measurement result, Locale locale) {
        return Answer.of(result.failReason(), LocalJson.of(result, locale));
    }

    private static Answer answer(Inspection inspection, Locale locale) {
        Answer answer = answer(inspection.measurement(), locale);
        // It goes only to the uploader, but without a card nothing at all was blanked.
        if (inspection.measurement().cardDetected()) {
            answer.json().getAsJsonObject().addProperty("overlay", dataUrl(inspection.overlay()));
        }
        return answer;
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
