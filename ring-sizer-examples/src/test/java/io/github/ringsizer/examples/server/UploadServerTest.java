package io.github.ringsizer.examples.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.JsonParser;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.Sample;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.size.RingFit;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadServerTest {
    private static final int LIMIT = 1_000_000;
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final RingSizer SIZER = RingSizer.builder()
            .limits(PhotoLimits.defaults().withMaxPixels(4_000_000))
            .build();
    private static final UploadServer SERVER =
            new UploadServer(SIZER, "127.0.0.1", 0, new UploadServer.Capacity(2, 2, LIMIT));

    @AfterAll
    static void stop() {
        SERVER.close();
        SIZER.close();
    }

    @Test
    void aPhotoAsTheBodyOrInAFormGivesTheLibrarysJson() {
        String expected =
                SIZER.measure(PhotoSource.of(Sample.jpeg()), Finger.RING).toJson();

        for (HttpResponse<String> response : List.of(
                post(
                                SERVER,
                                "?finger=ring",
                                "application/x-www-form-urlencoded",
                                BodyPublishers.ofByteArray(Sample.jpeg()))
                        .join(),
                postForm("?finger=ring", form(Sample.jpeg())))) {
            assertThat(response.statusCode()).isEqualTo(200);
            assertThat(response.body()).isEqualTo(expected);
            assertThat(response.headers().firstValue("Cache-Control")).contains("no-store");
        }
    }

    @Test
    void aFormOfViewsGivesOneAnswer() throws IOException {
        byte[] first = Files.readAllBytes(Path.of("../samples/views/hand-b.jpg"));
        byte[] second = Files.readAllBytes(Path.of("../samples/views/hand-c.jpg"));
        List<PhotoSource> views = List.of(PhotoSource.of(first), PhotoSource.of(second));

        assertThat(postViews("ring", first, second).body())
                .isEqualTo(SIZER.measureViews(views, Finger.RING).toJson())
                .contains("finger_height_mm");
        assertThat(JsonParser.parseString(postViews("all", first, second).body())
                        .getAsJsonArray())
                .hasSize(4);
        assertRefused(postViews("ring", first), 400, "bad_request");
        assertRefused(postViews("ring", new byte[1], new byte[1]), 422, "image_unreadable");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"fi, fr-CA;q=0.8, de;q=0.5|Renvoyez", "en-GB, de|Send", "de;q=0, fi|Send", "-;;q=x|Send"})
    void hintsFollowAcceptLanguage(String header, String start) {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + SERVER.port() + "/measure"))
                .header("Accept-Language", header)
                .POST(BodyPublishers.noBody())
                .build();

        assertThat(CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body())
                .contains("\"hint\":\"" + start + " ", "\"hint_code\":\"image_unreadable");
    }

    @Test
    void theOverlayComesOnlyWhereTheCardCouldBeBlanked() throws IOException {
        ByteArrayOutputStream cardless = new ByteArrayOutputStream();
        ImageIO.write(
                ImageIO.read(new ByteArrayInputStream(Sample.jpeg())).getSubimage(0, 0, 900, 2048), "jpeg", cardless);

        assertThat(post("?overlay=true", Sample.jpeg()).body()).contains("\"overlay\":\"data:image/jpeg;base64,");
        assertThat(post("?overlay=true", cardless.toByteArray()).body())
                .contains("card_not_detected")
                .doesNotContain("overlay");
    }

    @Test
    void aPreviewIsAlwaysASuccess() {
        assertThat(postBody("/preview?finger=ring", Sample.jpeg()).body())
                .isEqualTo(SIZER.preview(PhotoSource.of(Sample.jpeg()), Finger.RING)
                        .toJson())
                .contains("\"ready\":true");
        assertThat(postBody("/preview", new byte[1]).statusCode()).isEqualTo(200);
        assertRefused(postBody("/preview?finger=all", new byte[1]), 400, "bad_request");
    }

    @Test
    void aResultIsSizedAgainForAnotherRing() {
        Measurement single = SIZER.measure(Sample.jpeg());
        byte[] json = single.toJson().getBytes(StandardCharsets.UTF_8);
        RingFit fit = RingFit.defaults().withBandWidthMm(8).withAllowanceMm(-0.2);

        assertThat(CombinedMeasurement.fromJson(
                        postBody("/size?fit=snug&band_width=8", json).body()))
                .isEqualTo(SIZER.refit(SIZER.combine(List.of(single)), fit));
        for (String query : List.of("fit=%3Cb%3E", "band_width=NaN", "band_width=wide", "band_width=99")) {
            assertRefused(postBody("/size?" + query, json), 400, "bad_request");
        }
        for (String body : List.of("", "[]", "{<", "{\"measurements\":\"<\"}", "[".repeat(50_000))) {
            assertRefused(postBody("/size", body.getBytes(StandardCharsets.UTF_8)), 400, "bad_request");
        }
    }

    @Test
    void noOtherOriginIsAllowedByDefault() {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + SERVER.port() + "/preview"))
                .header("Origin", "https://shop.example")
                .POST(BodyPublishers.noBody())
                .build();

        assertThat(CLIENT.sendAsync(request, HttpResponse.BodyHandlers.discarding())
                        .join()
                        .headers()
                        .firstValue("Access-Control-Allow-Origin"))
                .isEmpty();
        assertThat(new Origins(List.of("HTTPS://Shop.example:443/")).allowed()).containsExactly("https://shop.example");
        assertThatIllegalArgumentException().isThrownBy(() -> new Origins(List.of("shop.example")));
    }

    @Test
    void eachRefusalHasItsStatus() throws IOException {
        ByteArrayOutputStream manyPixels = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(3000, 3000, BufferedImage.TYPE_BYTE_BINARY), "png", manyPixels);
        byte[] manyBytes = Arrays.copyOf(Sample.jpeg(), 2 * LIMIT);

        assertRefused(post("", new byte[0]), 422, "image_unreadable");
        assertRefused(post("", manyPixels.toByteArray()), 413, "image_too_large");
        assertRefused(post("", manyBytes), 413, "image_too_large");
        assertRefused(post(SERVER, "", "image/jpeg", chunked(manyBytes)).join(), 413, "image_too_large");
        assertRefused(postForm("", form(manyBytes)), 413, "image_too_large");
        assertRefused(
                post(SERVER, "", "multipart/form-data; boundary=cut", chunked(form(manyBytes)))
                        .join(),
                413,
                "image_too_large");
        assertRefused(postForm("", "no form".getBytes(StandardCharsets.UTF_8)), 400, "bad_request");
        assertRefused(
                post(SERVER, "", "multipart/form-data; boundary=\"x", BodyPublishers.ofString("x"))
                        .join(),
                400,
                "bad_request");
        assertRefused(post("?finger=%3Cscript%3E", Sample.jpeg()), 400, "bad_request");
    }

    @Test
    void aFullQueueTurnsRequestsAwayAndThenRecovers() {
        CompletableFuture<Void> entered = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        RingSizer slow = RingSizer.builder()
                .cardDetector(photo -> List.of())
                .handLandmarker(photo -> {
                    entered.complete(null);
                    released.join();
                    return List.of();
                })
                .build();
        try (UploadServer server = new UploadServer(slow, "127.0.0.1", 0, new UploadServer.Capacity(1, 1, LIMIT))) {
            Supplier<CompletableFuture<HttpResponse<String>>> upload =
                    () -> post(server, "", "image/jpeg", BodyPublishers.ofByteArray(Sample.jpeg()));
            var working = upload.get();
            entered.join();
            var second = upload.get();
            var third = upload.get();

            assertRefused(second.applyToEither(third, first -> first).join(), 503, "server_busy");
            released.complete(null);

            assertThat(Stream.of(working, second, third)
                            .map(response -> response.join().statusCode()))
                    .containsExactlyInAnyOrder(422, 422, 503);
            assertRefused(upload.get().join(), 422, "card_not_detected");
        } finally {
            released.complete(null);
        }
    }

    private static void assertRefused(HttpResponse<String> response, int status, String reason) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.body())
                .startsWith("{\"finger_outer_diameter_cm\":null")
                .contains("\"fail_reason\":\"" + reason, "\"hint\":\"")
                .doesNotContain("<");
    }

    private static HttpResponse<String> postViews(String finger, byte[]... photos) {
        return postTo(
                        SERVER,
                        "/views?finger=" + finger,
                        "multipart/form-data; boundary=cut",
                        BodyPublishers.ofByteArray(form(photos)))
                .join();
    }

    private static HttpResponse<String> postBody(String path, byte[] body) {
        return postTo(SERVER, path, "application/octet-stream", BodyPublishers.ofByteArray(body))
                .join();
    }

    private static BodyPublisher chunked(byte[] body) {
        return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
    }

    private static byte[] form(byte[]... photos) {
        String head = "--cut\r\nContent-Disposition: form-data; name=\"photo\"; filename=\"hand.jpg\"\r\n\r\n";
        return Arrays.stream(photos)
                .map(photo -> head + new String(photo, StandardCharsets.ISO_8859_1) + "\r\n")
                .collect(Collectors.joining("", "", "--cut--\r\n"))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static HttpResponse<String> postForm(String query, byte[] form) {
        return post(SERVER, query, "multipart/form-data; boundary=cut", BodyPublishers.ofByteArray(form))
                .join();
    }

    private static HttpResponse<String> post(String query, byte[] body) {
        return post(SERVER, query, "image/jpeg", BodyPublishers.ofByteArray(body))
                .join();
    }

    private static CompletableFuture<HttpResponse<String>> post(
            UploadServer server, String query, String type, BodyPublisher body) {
        return postTo(server, "/measure" + query, type, body);
    }

    private static CompletableFuture<HttpResponse<String>> postTo(
            UploadServer server, String path, String type, BodyPublisher body) {
        URI address = URI.create("http://127.0.0.1:" + server.port() + path);
        return CLIENT.sendAsync(
                HttpRequest.newBuilder(address)
                        .header("Content-Type", type)
                        .POST(body)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
