package io.github.ringsizer.web;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import io.github.ringsizer.RingSizer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Admits a request, reads its files into memory, hands them to a route and answers. */
record UploadHandler(RingSizer sizer, Map<String, Product> products, Gate gate, ResultHandler shop, Meters meters) {
    private static final Logger LOG = LoggerFactory.getLogger(RingSizerServlet.class);

    /** A refused body is read up to this many times the limit; beyond that, the connection is dropped. */
    private static final long MAX_DISCARDED_UPLOADS = 4;

    private static final String RETRY_SECONDS = "2";

    void handle(Route route, HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            Findings findings = admitted(route, request, route.prepare(sizer, products, Query.of(request)));
            findings.each()
                    .forEach(finding -> finding.forShop()
                            .map(result -> shop.handle(result, request))
                            .ifPresent(reference -> finding.json().addProperty("reference", reference)));
            findings.each().forEach(finding -> meters.count(route, finding.outcome()));
            findings.stageTimes().forEach(times -> times.forEach(meters::time));
            findings.answer().sendTo(response);
        } catch (Rejection rejection) {
            refuse(route, request, response, rejection);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            refuse(route, request, response, Rejection.busy());
        } catch (RuntimeException e) {
            LOG.error("POST /{} failed", route.code(), e);
            refuse(route, request, response, Rejection.failed());
        }
    }

    private Findings admitted(Route route, HttpServletRequest request, Route.Work work)
            throws IOException, InterruptedException {
        long stated = request.getContentLengthLong();
        if (stated > gate.roomForOneUpload()) {
            throw Rejection.tooLarge();
        }
        int room = stated < 0 ? gate.roomForOneUpload() : (int) stated;
        if (!gate.tryEnter(route.priority(), room)) {
            throw Rejection.busy();
        }
        try {
            List<byte[]> files = read(request, room);
            return gate.workers().work(route.priority(), () -> work.apply(files));
        } finally {
            gate.leave(route.priority(), room);
        }
    }

    private static List<byte[]> read(HttpServletRequest request, int room) throws IOException {
        byte[] body = request.getInputStream().readNBytes(room + 1);
        if (body.length > room) {
            throw Rejection.tooLarge();
        }
        return Forms.files(body, request.getContentType());
    }

    private void refuse(Route route, HttpServletRequest request, HttpServletResponse response, Rejection rejection)
            throws IOException {
        meters.count(route, rejection.reason);
        // An empty file's result gives every answer the same keys.
        JsonObject json = PhotoRoutes.parsed(sizer.measure(new byte[0]).toJson());
        json.add("fail_detail", JsonNull.INSTANCE);
        json.add("finger", JsonNull.INSTANCE);
        json.addProperty("fail_reason", rejection.reason);
        json.addProperty("hint", rejection.hint.apply(Languages.of(request)));
        json.addProperty("hint_code", rejection.reason);
        if (route == Route.PREVIEW) {
            json.addProperty("ready", false);
            json.addProperty("cue", rejection.reason);
        }
        if (rejection.status == HttpServletResponse.SC_SERVICE_UNAVAILABLE) {
            response.setHeader("Retry-After", RETRY_SECONDS);
        }
        discardBody(request);
        new Answer(rejection.status, json).sendTo(response);
    }

    /** A browser reads no answer until it has sent everything, so a body of any likely size is read and dropped. */
    private void discardBody(HttpServletRequest request) {
        if (request.getHeader("Expect") == null) {
            try {
                request.getInputStream().skipNBytes(MAX_DISCARDED_UPLOADS * gate.maxUploadBytes());
            } catch (IOException ended) {
                // The usual case: the body is shorter than that.
            }
        }
    }
}
