package io.github.ringsizer.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.UUID;

/** The element's script. Browsers keep it, and ask each time whether it has changed. */
final class Script {
    private final byte[] bytes;
    private final String tag;

    private Script(byte[] bytes) {
        this.bytes = bytes;
        tag = '"' + UUID.nameUUIDFromBytes(bytes).toString() + '"';
    }

    static Script load() {
        try (InputStream file =
                Objects.requireNonNull(Script.class.getResourceAsStream("ring-sizer.js"), "ring-sizer.js")) {
            return new Script(file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Cache-Control", "no-cache");
        response.setHeader("ETag", tag);
        if (String.valueOf(request.getHeader("If-None-Match")).contains(tag)) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        response.setContentType("text/javascript; charset=utf-8");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
