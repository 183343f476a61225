package io.github.ringsizer.examples.release;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.Sample;
import io.github.ringsizer.examples.server.UploadServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What a running server answers: status, media type and JSON keys. */
final class RouteListing {
    private static final int LIMIT = 1_000_000;
    private static final String JPEG = "image/jpeg";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private RouteListing() {}

    static List<String> lines() {
        List<String> lines = new ArrayList<>();
        try (RingSizer sizer = RingSizer.builder().build();
                UploadServer server = serve(sizer)) {
            for (String path : List.of("/", "/sample.jpg")) {
                lines.add("GET " + path + " -> "
                        + status(send(request(server, path)).join()));
            }
            lines.addAll(withKeys("/measure?overlay=true photo", post(server, "?overlay=true", JPEG, Sample.jpeg())));
            lines.addAll(withKeys("/measure form", post(server, "", "multipart/form-data; boundary=cut", form())));
            lines.addAll(withKeys("/measure empty", post(server, "", JPEG, new byte[0])));
            lines.addAll(withKeys("/measure oversize", post(server, "", JPEG, new byte[LIMIT + 1])));
            // A refusal names the finger too, and takes no time.
            for (String finger : List.of("auto", "index", "middle", "ring", "pinky", "unknown")) {
                HttpResponse<String> response =
                        post(server, "?finger=" + finger, JPEG, new byte[0]).join();
                lines.add("POST /measure?finger=" + finger + " empty -> " + summary(response));
            }
        }
        lines.add("POST /measure busy -> " + summary(whileBusy()));
        return lines;
    }

    private static HttpResponse<String> whileBusy() {
        CompletableFuture<Void> entered = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        try (RingSizer slow = RingSizer.builder()
                        .cardDetector(photo -> List.of())
                        .handLandmarker(photo -> {
                            entered.complete(null);
                            released.join();
                            return List.of();
                        })
                        .build();
                UploadServer server = serve(slow)) {
            var working = post(server, "", JPEG, Sample.jpeg());
            try {
                CompletableFuture.anyOf(entered, working).join();
                return post(server, "", JPEG, new byte[0]).join();
            } finally {
                released.complete(null);
                working.join();
            }
        }
    }

    private static List<String> withKeys(String request, CompletableFuture<HttpResponse<String>> answer) {
        HttpResponse<String> response = answer.join();
        List<String> lines = JsonListing.keys("POST " + request + " ", json(response));
        lines.add("POST " + request + " -> " + summary(response));
        return lines;
    }

    private static String summary(HttpResponse<String> response) {
        JsonObject json = json(response);
        return status(response) + " finger=" + json.get("finger") + " fail_reason=" + json.get("fail_reason");
    }

    private static JsonObject json(HttpResponse<String> response) {
        return status(response).endsWith("application/json")
                ? JsonParser.parseString(response.body()).getAsJsonObject()
                : new JsonObject();
    }

    private static String status(HttpResponse<String> response) {
        return response.statusCode() + " "
                + response.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
    }

    private static byte[] form() {
        return ("--cut\r\nContent-Disposition: form-data; name=\"photo\"; filename=\"hand.jpg\"\r\n\r\n"
                        + new String(Sample.jpeg(), StandardCharsets.ISO_8859_1) + "\r\n--cut--\r\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static UploadServer serve(RingSizer sizer) {
        return new UploadServer(sizer, "127.0.0.1", 0, new UploadServer.Capacity(1, 0, LIMIT));
    }

    private static CompletableFuture<HttpResponse<String>> post(
            UploadServer server, String query, String type, byte[] body) {
        return send(request(server, "/measure" + query)
                .header("Content-Type", type)
                .POST(BodyPublishers.ofByteArray(body)));
    }

    private static HttpRequest.Builder request(UploadServer server, String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
                .timeout(Duration.ofMinutes(2));
    }

    private static CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
