package io.github.ringsizer.web;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import io.github.ringsizer.RingSizer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Sends each request to its route. */
record Site(RingSizer sizer, Origins origins, UploadHandler uploads, Script script) {
    static final String HEALTH = "/health";
    static final String SCRIPT = "/ring-sizer.js";

    void serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // Mapped to "/", a servlet has no path info.
        String path = Objects.requireNonNullElse(
                        request.getPathInfo(),
                        request.getHttpServletMapping().getPattern().equals("/") ? request.getServletPath() : "")
                .replaceFirst("/$", "");
        Optional<Route> route = Route.at(path);
        List<String> methods = route.isPresent() ? List.of("POST", "OPTIONS") : List.of("GET", "HEAD");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-store");
        origins.admit(request, response);
        if (route.isEmpty() && !path.equals(HEALTH) && !path.equals(SCRIPT)) {
            uploads.turnAway(request, response, HttpServletResponse.SC_NOT_FOUND);
        } else if (request.getMethod().equals("OPTIONS") || !methods.contains(request.getMethod())) {
            response.setHeader("Allow", String.join(", ", methods));
            uploads.turnAway(
                    request,
                    response,
                    request.getMethod().equals("OPTIONS")
                            ? HttpServletResponse.SC_NO_CONTENT
                            : HttpServletResponse.SC_METHOD_NOT_ALLOWED);
        } else if (route.isPresent()) {
            uploads.handle(route.get(), request, response);
        } else if (path.equals(SCRIPT)) {
            script.serve(request, response);
        } else {
            health().sendTo(response);
        }
    }

    /** A sizer has loaded its natives and models when it is built, so it can measure until it is closed. */
    private Answer health() {
        JsonObject json = new JsonObject();
        try {
            sizer.measure(new byte[0]);
            json.addProperty("status", "up");
            json.add("media_types", new Gson().toJsonTree(sizer.limits().mediaTypes()));
            return new Answer(HttpServletResponse.SC_OK, json);
        } catch (IllegalStateException closed) {
            json.addProperty("status", "down");
            return new Answer(HttpServletResponse.SC_SERVICE_UNAVAILABLE, json);
        }
    }
}
