package io.github.ringsizer.web;

import io.github.ringsizer.RingSizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The routes that take an upload. */
enum Route {
    MEASURE,
    VIEWS,
    RING,
    SIZE,
    PREVIEW;

    /** What a route does with its files. */
    interface Work extends Function<List<byte[]>, Findings> {}

    static Optional<Route> at(String path) {
        return Arrays.stream(values())
                .filter(route -> path.equals("/" + route.code()))
                .findAny();
    }

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    Priority priority() {
        return this == PREVIEW ? Priority.PREVIEW : Priority.MEASUREMENT;
    }

    /** Checks a request's parameters before its body is read. */
    Work prepare(RingSizer sizer, Map<String, Product> products, Query query) {
        return switch (this) {
            case MEASURE -> new PhotoRoutes(sizer, query).measure();
            case VIEWS -> new PhotoRoutes(sizer, query).views();
            case RING -> new PhotoRoutes(sizer, query).ring();
            case PREVIEW -> new PhotoRoutes(sizer, query).preview();
            case SIZE -> new SizeRoute(sizer, products, query).size();
        };
    }
}
