package io.github.ringsizer.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The other sites whose pages may call the server.
 *
 * @param allowed each like {@code https://shop.example}, or {@code *} for any
 */
record Origins(List<String> allowed) {

    private static final String ANY = "*";
    private static final Pattern HEADER_NAMES = Pattern.compile("[\\w, -]{1,1000}");
    private static final Pattern ORIGIN = Pattern.compile("https?://([a-z0-9._-]+|\\[[0-9a-f:]+])(:\\d{1,5})?");

    /** Browsers ask again after two hours whatever they are told. */
    private static final Duration PREFLIGHT_LIFE = Duration.ofHours(2);

    Origins {
        allowed = allowed.stream().map(Origins::asBrowsersSendIt).toList();
    }

    /** Lets an allowed page read the answer, and tells its browser what it may send. */
    void admit(HttpServletRequest request, HttpServletResponse response) {
        String origin = request.getHeader("Origin");
        if (!allowed.isEmpty()) {
            response.addHeader("Vary", "Origin");
        }
        if (origin != null && (allowed.contains(origin) || allowed.contains(ANY))) {
            response.setHeader("Access-Control-Allow-Origin", allowed.contains(origin) ? origin : ANY);
            if (allowed.contains(origin)) {
                response.setHeader("Access-Control-Allow-Credentials", "true");
            }
            String wanted = Objects.requireNonNullElse(request.getHeader("Access-Control-Request-Headers"), "");
            response.setHeader(
                    "Access-Control-Allow-Headers",
                    HEADER_NAMES.matcher(wanted).matches() ? wanted : "Content-Type, Accept-Language");
            response.setHeader("Access-Control-Expose-Headers", "Retry-After");
            response.setHeader("Access-Control-Max-Age", Long.toString(PREFLIGHT_LIFE.toSeconds()));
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
