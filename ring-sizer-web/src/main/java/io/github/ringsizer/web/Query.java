package io.github.ringsizer.web;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What a request asks for, apart from its body. */
record Query(Map<String, String> parameters, Locale locale) {
    /** {@code getParameter} is avoided, since it would consume a photo that curl sends with a form's media type. */
    static Query of(HttpServletRequest request) {
        Map<String, String> parameters = new HashMap<>();
        try {
            for (String pair :
                    Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
                String[] sides = pair.split("=", 2);
                parameters.putIfAbsent(
                        sides[0], sides.length < 2 ? "" : URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
            }
        } catch (IllegalArgumentException malformed) {
            throw Rejection.badRequest("The query string is malformed.");
        }
        return new Query(parameters, Languages.of(request));
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(parameters.get(name));
    }
}
