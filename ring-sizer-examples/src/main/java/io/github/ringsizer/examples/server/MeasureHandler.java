package io.github.ringsizer.examples.server;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.Inspection;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** {@code POST /measure}: the photo is the body, or a form's only file. */
final class MeasureHandler implements Handler {
    /** A refused body is read up to this many times the limit; beyond that, the connection is dropped. */
    private static final long MOST_DISCARDED_UPLOADS = 4;

    private final RingSizer sizer;
    private final Gate gate;
    private final int maxBytes;

    MeasureHandler(RingSizer sizer, Gate gate, int maxBytes) {
        this.sizer = sizer;
        this.gate = gate;
        this.maxBytes = maxBytes;
    }

    @Override
    public void handle(Context context) throws IOException, InterruptedException {
        String name = Objects.requireNonNullElse(context.queryParam("finger"), "index");
        Optional<Finger> finger = Arrays.stream(Finger.values())
                .filter(value -> value.name().equalsIgnoreCase(name))
                .findAny();
        if (finger.isEmpty()) {
            refuse(context, HttpStatus.BAD_REQUEST, "bad_request", "Set finger to auto, index, middle, ring or pinky.");
        } else if (context.req().getContentLengthLong() > maxBytes) {
            refuseAsTooLarge(context);
        } else if (gate.tryEnter()) {
            try {
                measure(context, finger.get());
            } finally {
                gate.leave();
            }
        } else {
            refuse(
                    context.header("Retry-After", "2"),
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "server_busy",
                    "The server is busy; try again in a moment.");
        }
    }

    private void measure(Context context, Finger finger) throws IOException, InterruptedException {
        byte[] body = context.req().getInputStream().readNBytes(maxBytes + 1);
        if (body.length > maxBytes) {
            refuseAsTooLarge(context);
            return;
        }
        Optional<byte[]> photo = context.isMultipartFormData()
                ? Forms.onlyFile(body, context.req().getContentType())
                : Optional.of(body);
        if (photo.isEmpty()) {
            refuse(context, HttpStatus.BAD_REQUEST, "bad_request", "Send a well-formed form with exactly one file.");
            return;
        }
        PhotoSource source = PhotoSource.of(photo.get());
        boolean withOverlay = "true".equals(context.queryParam("overlay"));
        gate.work(() -> withOverlay
                ? answer(context, sizer.inspect(source, finger))
                : answer(context, sizer.measure(source, finger), null));
    }

    private static Context answer(Context context, Inspection inspection) {
        // It goes only to the uploader, but without a card nothing at all was blanked.
        return answer(
                context,
                inspection.measurement(),
                inspection.measurement().cardDetected() ? inspection.overlay() : null);
    }

    private static Context answer(Context context, Measurement result, @Nullable BufferedImage overlay) {
        JsonObject json = JsonParser.parseString(result.toJson()).getAsJsonObject();
        if (overlay != null) {
            json.addProperty("overlay", dataUrl(overlay));
        }
        return send(
                context,
                result.failReason()
                        .map(reason -> reason == FailReason.IMAGE_TOO_LARGE
                                ? HttpStatus.CONTENT_TOO_LARGE
                                : HttpStatus.UNPROCESSABLE_CONTENT)
                        .orElse(HttpStatus.OK),
                json);
    }

    private void refuseAsTooLarge(Context context) {
        refuse(
                context,
                HttpStatus.CONTENT_TOO_LARGE,
                FailReason.IMAGE_TOO_LARGE.code(),
                FailReason.IMAGE_TOO_LARGE.hint());
    }

    private void refuse(Context context, HttpStatus status, String reason, String hint) {
        // An empty file's result gives every answer the same keys.
        JsonObject json =
                JsonParser.parseString(sizer.measure(new byte[0]).toJson()).getAsJsonObject();
        json.add("fail_detail", JsonNull.INSTANCE);
        json.add("finger", JsonNull.INSTANCE);
        json.addProperty("fail_reason", reason);
        json.addProperty("hint", hint);
        discardBody(context);
        send(context, status, json);
    }

    /** A browser reads no answer until it has sent everything, so a body of any likely size is read and dropped. */
    private void discardBody(Context context) {
        if (context.header("Expect") == null) {
            try {
                context.req().getInputStream().skipNBytes(MOST_DISCARDED_UPLOADS * maxBytes);
            } catch (IOException ended) {
                // The usual case: the body is shorter than that.
            }
        }
    }

    private static Context send(Context context, HttpStatus status, JsonObject json) {
        return context.status(status)
                .contentType("application/json")
                .result(json.toString().getBytes(StandardCharsets.UTF_8));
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
