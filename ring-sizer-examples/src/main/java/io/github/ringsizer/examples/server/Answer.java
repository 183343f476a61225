package io.github.ringsizer.examples.server;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.examples.LocalJson;
import io.github.ringsizer.result.FailReason;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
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

    static Answer of(CombinedMeasurement result, Locale locale) {
        return of(result.failReason(), LocalJson.of(result, locale));
    }

    /** The answers for several fingers as an array, which is a success if any of them is. */
    static Answer ofAll(List<Answer> answers) {
        JsonArray all = new JsonArray();
        answers.forEach(answer -> all.add(answer.json));
        boolean anyMeasured = answers.stream().anyMatch(answer -> answer.status == HttpStatus.OK);
        return new Answer(anyMeasured ? HttpStatus.OK : answers.get(0).status, all);
    }

    void sendTo(Context context) {
        context.status(status)
                .contentType("application/json")
                .result(json.toString().getBytes(StandardCharsets.UTF_8));
    }
}
