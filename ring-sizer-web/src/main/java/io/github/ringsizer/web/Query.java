package io.github.ringsizer.web;

import io.github.ringsizer.geometry.Point;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a request asks for, apart from its body. */
record Query(Map<String, String> parameters, Locale locale) {
    private static final Pattern COORDINATE = Pattern.compile("-?\\d{1,5}(\\.\\d{1,17})?");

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

    /** So many points as x,y,x,y and so on. They are only a hint, so anything else counts as none. */
    List<Point> points(String name, int count) {
        List<String> numbers = List.of(get(name).orElse("").split(",", -1));
        return numbers.size() == 2 * count && numbers.stream().allMatch(COORDINATE.asMatchPredicate())
                ? IntStream.range(0, count)
                        .mapToObj(i -> new Point(
                                Double.parseDouble(numbers.get(2 * i)), Double.parseDouble(numbers.get(2 * i + 1))))
                        .toList()
                : List.of();
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(parameters.get(name));
    }
}
