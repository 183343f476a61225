package io.github.ringsizer.web;

import io.github.ringsizer.result.FailReason;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;

/** A request that is answered without a result. Its hint never repeats what the client sent. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final ResourceBundle BUSY = ResourceBundle.getBundle("io.github.ringsizer.web.server-busy");

    final int status;
    final String reason;
    final transient Function<Locale, String> hint;

    private Rejection(int status, String reason, Function<Locale, String> hint) {
        super(reason, null, false, false);
        this.status = status;
        this.reason = reason;
        this.hint = hint;
    }

    /** Its hint is for a developer, and so in English. */
    static Rejection badRequest(String hint) {
        return new Rejection(HttpServletResponse.SC_BAD_REQUEST, "bad_request", locale -> hint);
    }

    static Rejection tooLarge() {
        return new Rejection(
                HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                FailReason.IMAGE_TOO_LARGE.code(),
                FailReason.IMAGE_TOO_LARGE::hint);
    }

    static Rejection busy() {
        return new Rejection(
                HttpServletResponse.SC_SERVICE_UNAVAILABLE,
                "server_busy",
                locale -> BUSY.getString(BUSY.containsKey(locale.getLanguage()) ? locale.getLanguage() : "en"));
    }

    static Rejection tooSlow() {
        return new Rejection(
                HttpServletResponse.SC_REQUEST_TIMEOUT,
                "upload_timed_out",
                locale -> "The upload stalled or took too long.");
    }

    static Rejection failed() {
        return new Rejection(
                HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
                "server_error",
                locale -> "The server failed; its log says why.");
    }
}
