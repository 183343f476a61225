package io.github.ringsizer.examples.server;

import io.github.ringsizer.examples.Sample;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;

/** The page that shows the element, with its files and the sample photo. */
@SuppressWarnings("serial")
final class Page extends HttpServlet {
    static final Map<String, String> TYPES = Map.of(
            "/index.html",
            "text/html; charset=utf-8",
            "/page.css",
            "text/css",
            "/page.js",
            "text/javascript",
            "/sample.jpg",
            "image/jpeg");

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getServletPath().isEmpty() ? "/index.html" : request.getServletPath();
        response.setHeader(
                "Content-Security-Policy",
                "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-store");
        response.setContentType(TYPES.get(path));
        if (path.equals("/sample.jpg")) {
            response.setHeader("Access-Control-Allow-Origin", "*");
        }
        try (InputStream file = path.equals("/sample.jpg")
                ? new ByteArrayInputStream(Sample.jpeg())
                : Objects.requireNonNull(Page.class.getResourceAsStream("/web" + path))) {
            file.transferTo(response.getOutputStream());
        }
    }
}
