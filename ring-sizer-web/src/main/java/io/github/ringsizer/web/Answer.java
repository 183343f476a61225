package io.github.ringsizer.web;

import com.google.gson.JsonElement;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A status and the JSON that goes with it. JSON's null stands for no body. */
record Answer(int status, JsonElement json) {
    void sendTo(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        if (json.isJsonNull()) {
            response.setContentLength(0);
        } else {
            byte[] body = json.toString().getBytes(StandardCharsets.UTF_8);
            response.setContentType("application/json");
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
        }
    }

    /** For a request whose body is still awaited. */
    void sendEarlyTo(HttpServletResponse response) {
        try {
            response.setHeader("Connection", "close");
            sendTo(response);
            response.flushBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
