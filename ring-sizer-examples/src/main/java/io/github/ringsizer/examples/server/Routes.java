package io.github.ringsizer.examples.server;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Inspection;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.Preview;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.LocalJson;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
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
    /** {@code POST /measure}; with {@code finger=all}, the answer is an array. */
    Function<List<byte[]>, Answer> measure(Context context) {
        Optional<Finger> finger = fingerUnlessAll(context);
        Locale locale = Languages.of(context);
        boolean withOverlay = "true".equals(context.queryParam("overlay"));
        return files -> {
            PhotoSource photo = PhotoSource.of(only(files));
            if (finger.isPresent()) {
                return withOverlay
                        ? answer(sizer.inspect(photo, finger.get()), locale)
                        : answer(sizer.measure(photo, finger.get()), locale);
            }
            return Answer.ofAll(
                    withOverlay
                            ? sizer.inspectAll(photo).stream()
                                    .map(each -> answer(each, locale))
                                    .toList()
                            : sizer.measureAll(photo).stream()
                                    .map(each -> answer(each, locale))
                                    .toList());
        };
    }

    /** {@code POST /views}; with {@code finger=all}, the answer is an array. */
    Function<List<byte[]>, Answer> views(Context context) {
        Optional<Finger> finger = fingerUnlessAll(context);
        Locale locale = Languages.of(context);
        return files -> {
            List<Answer> answers = measureViews(
                            files.stream().map(PhotoSource::of).toList(), finger)
                    .stream()
                    .map(result -> Answer.of(result, locale))
                    .toList();
            return finger.isPresent() ? answers.get(0) : Answer.ofAll(answers);
        };
    }

    /** {@code POST /preview}. A frame that is not ready is no error. */
    Function<List<byte[]>, Answer> preview(Context context) {
        Finger finger = finger(context);
        return files -> {
            Preview preview = sizer.preview(PhotoSource.of(only(files)), finger);
            return Answer.of(
                    Optional.empty(), LocalJson.withHint(preview.toJson(), preview.hint(Languages.of(context))));
        };
    }

    private static Optional<Finger> fingerUnlessAll(Context context) {
        return "all".equalsIgnoreCase(context.queryParam("finger")) ? Optional.empty() : Optional.of(finger(context));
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

    static byte[] only(List<byte[]> files) {
        if (files.size() != 1) {
            throw Rejection.badRequest("Send a well-formed form with exactly one file.");
        }
        return files.get(0);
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
