package io.github.ringsizer.examples.server;

import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers in JSON what Jetty refuses by itself, such as a malformed request or one that comes while it stops. */
final class JsonErrors implements Request.Handler {
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String reason = status == HttpStatus.SERVICE_UNAVAILABLE_503
                ? "server_busy"
                : HttpStatus.isServerError(status) ? "server_error" : "bad_request";
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
        Content.Sink.write(
                response,
                true,
                "{\"fail_reason\":\"" + reason + "\",\"hint\":\"" + HttpStatus.getMessage(status) + ".\"}",
                callback);
        return true;
    }
}
