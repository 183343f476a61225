package io.github.ringsizer.examples.server;

import io.github.ringsizer.result.FailReason;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;

/** A request that is turned away before any photo is measured. Its hint never repeats what the client sent. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final ResourceBundle BUSY = ResourceBundle.getBundle("server-busy");

    final HttpStatus status;
    final String reason;
    final transient Function<Locale, String> hint;

    private Rejection(HttpStatus status, String reason, Function<Locale, String> hint) {
        super(reason, null, false, false);
        this.status = status;
        this.reason = reason;
        this.hint = hint;
    }

    /** Its hint is for a developer, and so in English. */
    static Rejection badRequest(String hint) {
        return new Rejection(HttpStatus.BAD_REQUEST, "bad_request", locale -> hint);
    }

    static Rejection tooLarge() {
        return new Rejection(
                HttpStatus.CONTENT_TOO_LARGE, FailReason.IMAGE_TOO_LARGE.code(), FailReason.IMAGE_TOO_LARGE::hint);
    }

    static Rejection busy() {
        return new Rejection(
                HttpStatus.SERVICE_UNAVAILABLE,
                "server_busy",
                locale -> BUSY.getString(BUSY.containsKey(locale.getLanguage()) ? locale.getLanguage() : "en"));
    }
}
