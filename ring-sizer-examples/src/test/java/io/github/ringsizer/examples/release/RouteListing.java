package io.github.ringsizer.examples.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.Sample;
import io.github.ringsizer.examples.server.UploadServer;
import io.github.ringsizer.web.RingSizerServlet;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** What a running server answers: status, media type and JSON keys. */
final class RouteListing {
    private static final int LIMIT = 1_000_000;
    private static final String JPEG = "image/jpeg";
    private static final String FORM = "multipart/form-data; boundary=cut";
    private static final String SHOP = "https://shop.example";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private RouteListing() {}

    static List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>();
        try (RingSizer sizer = RingSizer.builder().build();
                UploadServer server = serve(sizer)) {
            for (String path : List.of("/", "/sample.jpg", "/ring-sizer.js", "/health")) {
                lines.add("GET " + path + " -> "
                        + status(send(request(server, path)).join()));
            }
            lines.addAll(withKeys(
                    "/measure?overlay=true photo", post(server, "/measure?overlay=true", JPEG, Sample.jpeg())));
            lines.addAll(withKeys("/measure form", post(server, "/measure", FORM, form(List.of(Sample.jpeg())))));
            lines.addAll(withKeys("/measure empty", post(server, "/measure", JPEG, new byte[0])));
            lines.addAll(withKeys("/measure oversize", post(server, "/measure", JPEG, new byte[LIMIT + 1])));
            // A refusal names the finger too, and takes no time.
            for (String finger : List.of("auto", "index", "middle", "ring", "pinky", "unknown")) {
                HttpResponse<String> response = post(server, "/measure?finger=" + finger, JPEG, new byte[0])
                        .join();
                lines.add("POST /measure?finger=" + finger + " empty -> " + summary(response));
            }
            lines.addAll(liveCapture(server));
        }
        lines.add("POST /measure busy -> " + summary(whileBusy()));
        return lines;
    }

    /** The routes that the element calls. */
    private static List<String> liveCapture(UploadServer server) throws IOException {
        List<byte[]> views = new ArrayList<>();
        for (String name : List.of("a", "b", "c")) {
            views.add(Files.readAllBytes(Path.of("../samples/views/hand-" + name + ".jpg")));
        }
        List<String> lines = new ArrayList<>();
        var measured = post(server, "/views?finger=ring", FORM, form(views));
        byte[] result = measured.join().body().getBytes(StandardCharsets.UTF_8);
        byte[] twoEmptyFiles = form(List.of(new byte[1], new byte[1]));
        lines.addAll(withKeys("/views?finger=ring form", measured));
        lines.addAll(withKeys("/views?finger=all unreadable", post(server, "/views?finger=all", FORM, twoEmptyFiles)));
        lines.addAll(withKeys("/views one photo", post(server, "/views", JPEG, views.get(0))));
        lines.addAll(withKeys("/measure?finger=all photo", post(server, "/measure?finger=all", JPEG, views.get(0))));
        lines.addAll(withKeys("/preview?finger=ring frame", post(server, "/preview?finger=ring", JPEG, views.get(0))));
        lines.addAll(withKeys("/preview oversize", post(server, "/preview", JPEG, new byte[LIMIT + 1])));
        byte[] ring = Files.readAllBytes(Path.of("../samples/ring/ring-a.jpg"));
        lines.addAll(withKeys("/ring photo", post(server, "/ring", JPEG, ring)));
        for (String query : List.of(
                "",
                "?product=band",
                "?product=unknown",
                "?fit=snug",
                "?fit=regular",
                "?fit=loose&band_width=8",
                "?fit=unknown",
                "?band_width=99")) {
            lines.addAll(
                    withKeys("/size" + query + " result", post(server, "/size" + query, "application/json", result)));
        }
        for (String path : List.of("/measure", "/views", "/preview", "/size", "/ring")) {
            HttpResponse<String> preflight = send(request(server, path)
                            .header("Origin", SHOP)
                            .header("Access-Control-Request-Method", "POST")
                            .method("OPTIONS", BodyPublishers.noBody()))
                    .join();
            lines.add("OPTIONS " + path + " -> " + preflight.statusCode() + " "
                    + preflight.headers().allValues("Access-Control-Allow-Origin"));
        }
        return lines;
    }

    private static HttpResponse<String> whileBusy() throws IOException {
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
            var working = post(server, "/measure", JPEG, Sample.jpeg());
            try {
                CompletableFuture.anyOf(entered, working).join();
                return post(server, "/measure", JPEG, new byte[0]).join();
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
        JsonObject json = json(response) instanceof JsonObject object ? object : new JsonObject();
        return status(response) + " finger=" + json.get("finger") + " fail_reason=" + json.get("fail_reason");
    }

    private static JsonElement json(HttpResponse<String> response) {
        return status(response).endsWith("application/json")
                ? JsonParser.parseString(response.body())
                : new JsonObject();
    }

    private static String status(HttpResponse<String> response) {
        return response.statusCode() + " "
                + response.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
    }

    private static byte[] form(List<byte[]> files) {
        return files.stream()
                .map(file -> "--cut\r\nContent-Disposition: form-data; name=\"photo\"; filename=\"hand.jpg\"\r\n\r\n"
                        + new String(file, StandardCharsets.ISO_8859_1) + "\r\n")
                .collect(Collectors.joining("", "", "--cut--\r\n"))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static UploadServer serve(RingSizer sizer) throws IOException {
        return new UploadServer(
                RingSizerServlet.builder(sizer)
                        .product("band", sizer.ringFit().withBandWidthMm(8), null)
                        .workers(1)
                        .queue(0)
                        .maxUploadBytes(LIMIT)
                        .allowedOrigins(List.of(SHOP))
                        .build(),
                "127.0.0.1",
                0);
    }

    private static CompletableFuture<HttpResponse<String>> post(
            UploadServer server, String path, String type, byte[] body) {
        return send(request(server, path).header("Content-Type", type).POST(BodyPublishers.ofByteArray(body)));
    }

    private static HttpRequest.Builder request(UploadServer server, String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
                .timeout(Duration.ofMinutes(2));
    }

    private static CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
