package io.github.ringsizer.examples.server;

import com.google.gson.JsonElement;
import io.github.ringsizer.result.FailReason;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** A status and the JSON that goes with it. */
record Answer(HttpStatus status, JsonElement json) {
    static Answer of(Optional<FailReason> failure, JsonElement json) {
        return new Answer(
                failure.map(reason -> reason == FailReason.IMAGE_TOO_LARGE
                                ? HttpStatus.CONTENT_TOO_LARGE
                                : HttpStatus.UNPROCESSABLE_CONTENT)
                        .orElse(HttpStatus.OK),
                json);
    }

    void sendTo(Context context) {
        context.status(status)
                .contentType("application/json")
                .result(json.toString().getBytes(StandardCharsets.UTF_8));
    }
}
