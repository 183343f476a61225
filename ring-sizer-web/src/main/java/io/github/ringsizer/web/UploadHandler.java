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
record UploadHandler(
        RingSizer sizer,
        Map<String, Product> products,
        Gate gate,
        Watchdog watchdog,
        ResultHandler shop,
        Meters meters) {
    private static final Logger LOG = LoggerFactory.getLogger(RingSizerServlet.class);

    private static final String RETRY_SECONDS = "2";

    void handle(Route route, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Upload upload = new Upload(request, gate, watchdog);
        Runnable ifStalled = () -> refusal(route, request, Rejection.tooSlow()).sendEarlyTo(response);
        try {
            Findings findings =
                    admitted(route, request, upload, ifStalled, route.prepare(sizer, products, Query.of(request)));
            findings.each()
                    .forEach(finding -> finding.forShop()
                            .map(delivery -> delivery.to(shop, request))
                            .ifPresent(reference -> finding.json().addProperty("reference", reference)));
            findings.each().forEach(finding -> meters.count(route, finding.outcome()));
            findings.stageTimes().forEach(times -> times.forEach(meters::time));
            findings.answer().sendTo(response);
        } catch (Rejection rejection) {
            refuse(route, request, upload, response, rejection);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            refuse(route, request, upload, response, Rejection.busy());
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            LOG.error("POST /{} failed", route.code(), e);
            refuse(route, request, upload, response, Rejection.failed());
        }
    }

    /** Answers a request that no route takes. */
    void turnAway(HttpServletRequest request, HttpServletResponse response, int status) throws IOException {
        answer(new Upload(request, gate, watchdog), new Answer(status, JsonNull.INSTANCE), response);
    }

    private Findings admitted(
            Route route, HttpServletRequest request, Upload upload, Runnable ifStalled, Route.Work work)
            throws InterruptedException {
        try (upload) {
            List<byte[]> files = Forms.files(upload.read(ifStalled), request.getContentType());
            // Views are decoded one after another.
            long toDecode =
                    files.stream().mapToLong(sizer.limits()::decodeBytes).max().orElse(0);
            if (toDecode > gate.maxDecodeBytes()) {
                throw Rejection.tooLarge();
            }
            if (!gate.tryEnter(route.priority(), toDecode)) {
                throw Rejection.busy();
            }
            try {
                return gate.workers().work(route.priority(), () -> work.apply(files));
            } finally {
                gate.leave(route.priority(), toDecode);
            }
        }
    }

    private void refuse(
            Route route, HttpServletRequest request, Upload upload, HttpServletResponse response, Rejection rejection)
            throws IOException {
        meters.count(route, rejection.reason);
        if (rejection.status == HttpServletResponse.SC_SERVICE_UNAVAILABLE) {
            response.setHeader("Retry-After", RETRY_SECONDS);
        }
        answer(upload, refusal(route, request, rejection), response);
    }

    private static void answer(Upload upload, Answer answer, HttpServletResponse response) throws IOException {
        upload.discard(() -> answer.sendEarlyTo(response));
        if (!response.isCommitted()) {
            answer.sendTo(response);
        }
    }

    private Answer refusal(Route route, HttpServletRequest request, Rejection rejection) {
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
        return new Answer(rejection.status, json);
    }
}
