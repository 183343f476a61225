package io.github.ringsizer.internal;

import io.github.ringsizer.result.FailReason;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a stage made, or why it refused. */
public sealed interface Outcome<T> {
    /** The stage went through. */
    record Made<T>(T value) implements Outcome<T> {}

    /** The stage, or one before it, refused; {@code detail} is for the developer. */
    record Refused<T>(FailReason reason, Optional<String> detail) implements Outcome<T> {}

    static <T> Outcome<T> refused(FailReason reason) {
        return new Refused<>(reason, Optional.empty());
    }

    /** Runs a stage that may throw a {@link Refusal}. */
    static <T> Outcome<T> attempt(Supplier<T> stage) {
        try {
            return new Made<>(stage.get());
        } catch (Refusal refusal) {
            return new Refused<>(refusal.reason(), Optional.ofNullable(refusal.getMessage()));
        }
    }

    /** Runs the next stage, unless this one refused. */
    default <U> Outcome<U> then(Function<T, U> stage) {
        return this instanceof Refused<T> refused
                ? new Refused<>(refused.reason, refused.detail)
                : attempt(() -> stage.apply(orRefuse()));
    }

    /** The value, for a later stage that shares this one's fate. */
    default T orRefuse() {
        if (this instanceof Refused<T> refused) {
            throw new Refusal(refused.reason, refused.detail.orElse(null));
        }
        return made().orElseThrow();
    }

    default Optional<T> made() {
        return this instanceof Made<T> made ? Optional.of(made.value) : Optional.empty();
    }

    default Optional<Refused<T>> refusal() {
        return this instanceof Refused<T> refused ? Optional.of(refused) : Optional.empty();
    }
}
