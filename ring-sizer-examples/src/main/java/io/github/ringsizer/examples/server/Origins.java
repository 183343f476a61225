package io.github.ringsizer.examples.server;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The other sites whose pages may call the server.
 *
 * @param allowed each like {@code https://shop.example}, or {@code *} for any
 */
public record Origins(List<String> allowed) {
    public static final Origins NONE = new Origins(List.of());

    private static final String ANY = "*";
    private static final Pattern ORIGIN = Pattern.compile("https?://([a-z0-9._-]+|\\[[0-9a-f:]+])(:\\d{1,5})?");

    /** Browsers ask again after two hours whatever they are told. */
    private static final Duration PREFLIGHT_LIFE = Duration.ofHours(2);

    public Origins {
        allowed = allowed.stream().map(Origins::asBrowsersSendIt).toList();
    }

    /** Lets an allowed page read the answer, and tells its browser what it may send. */
    void admit(Context context) {
        String origin = context.header("Origin");
        if (!allowed.isEmpty()) {
            context.header("Vary", "Origin");
        }
        if (origin != null && (allowed.contains(origin) || allowed.contains(ANY))) {
            context.header("Access-Control-Allow-Origin", allowed.contains(ANY) ? ANY : origin)
                    .header("Access-Control-Expose-Headers", "Retry-After")
                    .header("Access-Control-Allow-Headers", "Content-Type, Accept-Language")
                    .header("Access-Control-Max-Age", Long.toString(PREFLIGHT_LIFE.toSeconds()));
        }
    }

    private static String asBrowsersSendIt(String text) {
        String origin = text.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", "");
        if (!origin.equals(ANY) && !ORIGIN.matcher(origin).matches()) {
            throw new IllegalArgumentException(
                    "An origin is a scheme and a host with no path, such as https://shop.example, but got " + text);
        }
        return origin.replaceFirst(origin.startsWith("https") ? ":443$" : ":80$", "");
    }
}
