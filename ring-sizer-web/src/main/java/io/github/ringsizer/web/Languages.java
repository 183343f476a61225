package io.github.ringsizer.web;

import io.github.ringsizer.result.FailReason;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** Picks the shopper's language from a request. */
final class Languages {
    /** No browser names more. */
    private static final int MAX_CHOICES = 10;

    private Languages() {}

    /** The first of {@code Accept-Language} that has hints, ours or the shop's; English if none has or the header is malformed. */
    static Locale of(HttpServletRequest request) {
        try {
            return Locale.LanguageRange.parse(Objects.requireNonNullElse(request.getHeader("Accept-Language"), "en"))
                    .stream()
                    .limit(MAX_CHOICES)
                    .filter(range -> range.getWeight() > 0)
                    .map(range -> Locale.forLanguageTag(range.getRange()))
                    .filter(Languages::hasHints)
                    .findFirst()
                    .orElse(Locale.ENGLISH);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Locale.ENGLISH;
        }
    }

    private static boolean hasHints(Locale locale) {
        return locale.getLanguage().equals("en")
                || Arrays.stream(FailReason.values())
                        .anyMatch(reason -> !reason.hint(locale).equals(reason.hint(Locale.ROOT)));
    }
}
