package io.github.ringsizer.internal;

import io.github.ringsizer.result.FailReason;
import org.jspecify.annotations.Nullable;

/** A stage's verdict that the photo cannot be measured. It ends up in a measurement, so it carries no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final FailReason reason;

    public Refusal(FailReason reason) {
        this(reason, null);
    }

    /** A refusal with a {@code detail} for the developer, which must hold nothing taken from the file but numbers. */
    public Refusal(FailReason reason, @Nullable String detail) {
        super(detail, null, false, false);
        this.reason = reason;
    }

    public static Refusal unreadable(String detail) {
        return new Refusal(FailReason.IMAGE_UNREADABLE, detail);
    }

    public FailReason reason() {
        return reason;
    }
}
