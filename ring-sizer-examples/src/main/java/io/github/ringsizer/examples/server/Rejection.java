package io.github.ringsizer.examples.server;

import io.github.ringsizer.result.FailReason;
import io.javalin.http.HttpStatus;

/** A request that is turned away before any photo is measured. Its hint never repeats what the client sent. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    final HttpStatus status;
    final String reason;
    final String hint;

    private Rejection(HttpStatus status, String reason, String hint) {
        super(reason, null, false, false);
        this.status = status;
        this.reason = reason;
        this.hint = hint;
    }

    static Rejection badRequest(String hint) {
        return new Rejection(HttpStatus.BAD_REQUEST, "bad_request", hint);
    }

    static Rejection tooLarge() {
        return new Rejection(
                HttpStatus.CONTENT_TOO_LARGE, FailReason.IMAGE_TOO_LARGE.code(), FailReason.IMAGE_TOO_LARGE.hint());
    }

    static Rejection busy() {
        return new Rejection(
                HttpStatus.SERVICE_UNAVAILABLE, "server_busy", "The server is busy; try again in a moment.");
    }
}
