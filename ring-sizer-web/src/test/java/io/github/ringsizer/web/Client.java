package io.github.ringsizer.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Calls the servlet on loopback, and holds every answer to the OpenAPI file. */
record Client(int port, String mountedAt) {
    static final String FORM = "multipart/form-data; boundary=cut";
    static final byte[] SAMPLE = sample("hand.jpg");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + mountedAt + route));
    }

    HttpResponse<String> get(String route) {
        return send(request(route)).join();
    }

    HttpResponse<String> post(String route, byte[] body) {
        return post(route, "application/octet-stream", body);
    }

    HttpResponse<String> post(String route, String type, byte[] body) {
        return send(request(route).header("Content-Type", type).POST(BodyPublishers.ofByteArray(body)))
                .join();
    }

    CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return unchecked(request).thenApply(response -> {
            OpenApi.check(response.uri().getPath().substring(mountedAt.length()), response);
            return response;
        });
    }

    static CompletableFuture<HttpResponse<String>> unchecked(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** An empty photo is sent as browsers send a file input that was not used. */
    static byte[] form(byte[]... photos) {
        String head = "--cut\r\nContent-Disposition: form-data; name=\"photo\"; filename=\"%s\"\r\n\r\n";
        return Arrays.stream(photos)
                .map(photo -> head.formatted(photo.length == 0 ? "" : "hand.jpg")
                        + new String(photo, StandardCharsets.ISO_8859_1) + "\r\n")
                .collect(Collectors.joining(
                        "", "--cut\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\ntext\r\n", "--cut--\r\n"))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] sample(String name) {
        try {
            return Files.readAllBytes(Path.of("../samples", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
