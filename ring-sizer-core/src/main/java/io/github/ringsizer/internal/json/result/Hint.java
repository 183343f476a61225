package io.github.ringsizer.internal.json.result;

import io.github.ringsizer.internal.hints.Hints;
import java.util.Locale;
import java.util.Optional;

/** A result's hint code and, for a stored result, the sentence stored with it. */
public record Hint(Optional<String> code, Optional<String> storedSentence) {
    /** A stored code overrides the {@code derived} one, since a later release may have chosen a better hint. */
    public static Hint of(Optional<String> derived, Optional<StoredText> stored) {
        return new Hint(stored.flatMap(StoredText::hintCode).or(() -> derived), stored.flatMap(StoredText::hint));
    }

    public Optional<String> english() {
        return storedSentence.or(() -> in(Locale.ENGLISH));
    }

    public Optional<String> in(Locale locale) {
        return code.flatMap(known -> Hints.find(known, locale)).or(() -> storedSentence);
    }
}
