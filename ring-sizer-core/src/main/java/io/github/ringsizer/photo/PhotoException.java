package io.github.ringsizer.photo;

import io.github.ringsizer.internal.Refusal;
import io.github.ringsizer.result.FailReason;

/** Thrown by {@link PhotoSource#read()} for an unreadable or oversized photo. A sizer returns a failure instead. */
public final class PhotoException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why the photo was refused. */
    private final FailReason reason;

    PhotoException(Refusal refusal) {
        super(refusal.getMessage());
        this.reason = refusal.reason();
    }

    /** {@return {@link FailReason#IMAGE_UNREADABLE} or {@link FailReason#IMAGE_TOO_LARGE}} */
    public FailReason reason() {
        return reason;
    }
}
