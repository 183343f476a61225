package io.github.ringsizer.internal.hints;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sentence for a code. For each form of the locale, from the most exact to none, a shop's bundle goes before
 * ours. {@link ResourceBundle#getBundle} would fall back to the server's own locale, which is not the shopper's.
 */
public final class Hints {
    private static final String SHOPS = "ring-sizer-hints";
    private static final String OURS = "hints";

    /** Locales come from request headers, so only this many are remembered. */
    private static final int MAX_CACHED = 256;

    private static final Map<Locale, List<ResourceBundle>> BUNDLES = new ConcurrentHashMap<>();

    private Hints() {}

    public static Optional<String> find(String code, Locale locale) {
        return first(List.of(code), locale);
    }

    /** A live cue is read at a glance, so a bundle may hold a shorter form of it. */
    public static Optional<String> findCue(String code, Locale locale) {
        return first(List.of("cue." + code, code), locale);
    }

    /** A sentence about a hand has another form for a loose ring. */
    public static Optional<String> findForRing(String code, Locale locale) {
        return first(List.of("ring." + code, code), locale);
    }

    private static Optional<String> first(List<String> keys, Locale locale) {
        List<ResourceBundle> bundles = BUNDLES.size() < MAX_CACHED || BUNDLES.containsKey(locale)
                ? BUNDLES.computeIfAbsent(locale, Hints::load)
                : load(locale);
        return bundles.stream()
                .flatMap(bundle -> keys.stream().filter(bundle::containsKey).map(bundle::getString))
                .findFirst();
    }

    private static List<ResourceBundle> load(Locale locale) {
        ResourceBundle.Control naming = ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);
        return naming.getCandidateLocales(OURS, locale).stream()
                .map(form -> naming.toBundleName("", form) + ".properties")
                .filter(ending -> ending.matches("[\\w-]*\\.properties"))
                .flatMap(ending -> Stream.concat(
                        read(Hints.class.getClassLoader().getResourceAsStream(SHOPS + ending)),
                        read(Hints.class.getResourceAsStream(OURS + ending))))
                .toList();
    }

    private static Stream<ResourceBundle> read(@Nullable InputStream file) {
        try (file) {
            return file == null ? Stream.empty() : Stream.of(new PropertyResourceBundle(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
