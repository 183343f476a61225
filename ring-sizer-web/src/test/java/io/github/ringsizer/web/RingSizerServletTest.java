package io.github.ringsizer.web;

import static io.github.ringsizer.web.Client.FORM;
import static io.github.ringsizer.web.Client.SAMPLE;
import static io.github.ringsizer.web.Client.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingMeasurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.SizeChart;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingSizerServletTest {
    private static final int LIMIT = 1_000_000;
    private static final String SHOP = "https://shop.example";
    private static final RingFit FIT = RingFit.defaults().withFinger(Finger.INDEX, 0.3, 0.2);
    private static final SizeChart CHART =
            SizeChart.of(List.of(new SizeChart.Entry("M", 18), new SizeChart.Entry("L", 19)));
    private static final RingSizer SIZER = RingSizer.builder()
            .ringFit(FIT)
            .limits(PhotoLimits.defaults().withMaxPixels(4_000_000))
            .build();
    private static final Mounted SERVER = new Mounted(RingSizerServlet.builder(SIZER)
            .maxUploadBytes(LIMIT)
            .product("smart ring", FIT.withBandWidthMm(8), CHART)
            .allowedOrigins(List.of("HTTPS://Shop.example:443/"))
            .build());
    private static final Client CLIENT = SERVER.client;

    @AfterAll
    static void stop() {
        SERVER.close();
        SIZER.close();
    }

    @Test
    void aPhotoAsTheBodyOrInAFormGivesTheLibrarysJson() {
        String expected = SIZER.measure(PhotoSource.of(SAMPLE), Finger.RING).toJson();

        for (HttpResponse<String> response : List.of(
                CLIENT.post("/measure?finger=ring", "application/x-www-form-urlencoded", SAMPLE),
                CLIENT.post("/measure?finger=ring", FORM, form(SAMPLE)),
                CLIENT.post("/measure?finger=ring", FORM, form(new byte[0], SAMPLE, new byte[0])))) {
            assertThat(response.statusCode()).isEqualTo(200);
            assertThat(response.body()).isEqualTo(expected);
            assertThat(response.headers().firstValue("Cache-Control")).contains("no-store");
        }
    }

    @Test
    void aLooseRingIsMeasuredAndSizedForAProduct() {
        byte[] photo = Client.sample("ring/ring-b.jpg");
        RingMeasurement ring = SIZER.measureRing(List.of(PhotoSource.of(photo)));
        String sent = CLIENT.post("/ring", FORM, form(photo)).body();
        RingMeasurement wide =
                RingMeasurement.fromJson(CLIENT.post("/size?product=smart+ring", sent.getBytes(StandardCharsets.UTF_8))
                        .body());

        assertThat(sent).isEqualTo(ring.toJson());
        assertThat(wide.ringSize())
                .isEqualTo(SIZER.refit(ring, FIT.withBandWidthMm(8)).ringSize())
                .isNotEqualTo(ring.ringSize());
        assertThat(wide.chartMatch().orElseThrow().noneFitsChance()).isGreaterThan(0.9);
        HttpResponse<String> hand = CLIENT.post("/ring", SAMPLE);
        assertThat(hand.statusCode()).isEqualTo(422);
        assertThat(RingMeasurement.fromJson(hand.body()).hintCode()).contains("ring_not_detected");
        assertRefused(CLIENT.post("/ring", FORM, form()), 400, "bad_request");
    }

    @Test
    void aFormOfViewsGivesOneAnswer() {
        byte[] first = Client.sample("views/hand-b.jpg");
        byte[] second = Client.sample("views/hand-c.jpg");

        assertThat(CLIENT.post("/views?finger=ring", FORM, form(first, second, new byte[0]))
                        .body())
                .isEqualTo(SIZER.measureViews(List.of(PhotoSource.of(first), PhotoSource.of(second)), Finger.RING)
                        .toJson())
                .contains("finger_height_mm");
        assertThat(JsonParser.parseString(CLIENT.post("/views?finger=all", FORM, form(first, second))
                                .body())
                        .getAsJsonArray())
                .hasSize(4);
        assertRefused(CLIENT.post("/views", FORM, form(first)), 400, "bad_request");
        assertRefused(CLIENT.post("/views", FORM, form(new byte[1], new byte[1])), 422, "image_unreadable");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"fi, fr-CA;q=0.8, de;q=0.5|Renvoyez", "en-GB, de|Send", "de;q=0, fi|Send", "-;;q=x|Send"})
    void hintsFollowAcceptLanguage(String header, String start) {
        assertThat(CLIENT.send(CLIENT.request("/measure")
                                .header("Accept-Language", header)
                                .POST(BodyPublishers.noBody()))
                        .join()
                        .body())
                .contains("\"hint\":\"" + start + " ", "\"hint_code\":\"image_unreadable");
    }

    @Test
    void theOverlayComesOnlyWhereTheCardCouldBeBlanked() throws IOException {
        ByteArrayOutputStream cardless = new ByteArrayOutputStream();
        ImageIO.write(ImageIO.read(new ByteArrayInputStream(SAMPLE)).getSubimage(0, 0, 900, 2048), "jpeg", cardless);

        assertThat(CLIENT.post("/measure?overlay=true", SAMPLE).body())
                .contains("\"overlay\":\"data:image/jpeg;base64,");
        assertThat(CLIENT.post("/measure?overlay=true", cardless.toByteArray()).body())
                .contains("card_not_detected")
                .doesNotContain("overlay");
    }

    @Test
    void aPreviewIsAlwaysASuccess() {
        assertThat(CLIENT.post("/preview?finger=ring", SAMPLE).body())
                .isEqualTo(SIZER.preview(PhotoSource.of(SAMPLE), Finger.RING).toJson())
                .contains("\"ready\":true");
        assertThat(CLIENT.post("/preview", new byte[1]).statusCode()).isEqualTo(200);
        assertRefused(CLIENT.post("/preview?finger=all", new byte[1]), 400, "bad_request");
    }

    @Test
    void aResultIsSizedAgainForAnotherRingOnTopOfTheShopsFit() {
        Measurement single = SIZER.measure(SAMPLE);
        byte[] json = single.toJson().getBytes(StandardCharsets.UTF_8);

        assertThat(CombinedMeasurement.fromJson(
                        CLIENT.post("/size?fit=snug&band_width=8", json).body()))
                .isEqualTo(SIZER.refit(
                        SIZER.combine(List.of(single)), FIT.withBandWidthMm(8).withAllowanceMm(-0.2)));
        for (String query : List.of("fit=%3Cb%3E", "band_width=NaN", "band_width=wide", "band_width=99")) {
            assertRefused(CLIENT.post("/size?" + query, json), 400, "bad_request");
        }
        for (String body : List.of("", "[]", "{<", "{\"measurements\":\"<\"}", "[".repeat(50_000))) {
            assertRefused(CLIENT.post("/size", body.getBytes(StandardCharsets.UTF_8)), 400, "bad_request");
        }
    }

    @Test
    void aProductHasItsOwnBandAndChart() {
        CombinedMeasurement result = SIZER.combine(List.of(SIZER.measure(SAMPLE)));
        byte[] json = result.toJson().getBytes(StandardCharsets.UTF_8);
        CombinedMeasurement sized = CombinedMeasurement.fromJson(
                CLIENT.post("/size?product=smart+ring", json).body());

        assertThat(sized.ringSize())
                .isEqualTo(SIZER.refit(result, FIT.withBandWidthMm(8)).ringSize());
        assertThat(sized.chartMatch().orElseThrow().bestChance())
                .isCloseTo(CHART.match(sized.ringSize().orElseThrow()).bestChance(), within(0.01));
        assertRefused(CLIENT.post("/size?product=%3Cb%3E", json), 400, "bad_request");
    }

    @Test
    void aPreviewTakesAHintAndOutlivesAMalformedOne() {
        for (String hint :
                List.of("card=9,9,200,9,200,130,9,130&hand=" + "-7.5,".repeat(41) + "3", "card=1,2&hand=NaN")) {
            assertThat(CLIENT.post("/preview?" + hint, SAMPLE).body()).contains("\"ready\":true");
        }
    }

    @Test
    void healthNamesHeicOnlyWhereItCanBeRead() {
        assertThat(CLIENT.get("/health").body()).contains("image/jpeg").doesNotContain("heic");
    }

    @Test
    void onlyAnAllowedOriginMayCallWithItsOwnHeadersAndCookies() {
        Function<String, Map<String, List<String>>> preflight = origin -> Client.unchecked(CLIENT.request("/preview")
                        .header("Origin", origin)
                        .header("Access-Control-Request-Headers", "authorization,x-shop")
                        .method("OPTIONS", BodyPublishers.noBody()))
                .join()
                .headers()
                .map();

        assertThat(preflight.apply(SHOP))
                .containsEntry("access-control-allow-origin", List.of(SHOP))
                .containsEntry("access-control-allow-credentials", List.of("true"))
                .containsEntry("access-control-allow-headers", List.of("authorization,x-shop"));
        assertThat(preflight.apply("https://other.example")).doesNotContainKey("access-control-allow-origin");
        assertThatIllegalArgumentException().isThrownBy(() -> new Origins(List.of("shop.example")));
    }

    @Test
    void eachRefusalHasItsStatus() throws IOException {
        ByteArrayOutputStream manyPixels = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(3000, 3000, BufferedImage.TYPE_BYTE_BINARY), "png", manyPixels);
        byte[] manyBytes = Arrays.copyOf(SAMPLE, 2 * LIMIT);

        assertRefused(CLIENT.post("/measure", new byte[0]), 422, "image_unreadable");
        assertRefused(CLIENT.post("/measure", manyPixels.toByteArray()), 413, "image_too_large");
        assertRefused(CLIENT.post("/preview", manyBytes), 413, "image_too_large");
        assertRefused(CLIENT.post("/measure", FORM, form(manyBytes)), 413, "image_too_large");
        assertRefused(
                CLIENT.send(CLIENT.request("/measure")
                                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(manyBytes))))
                        .join(),
                413,
                "image_too_large");
        assertRefused(CLIENT.post("/measure", FORM, "no form".getBytes(StandardCharsets.UTF_8)), 400, "bad_request");
        assertRefused(CLIENT.post("/measure", FORM, Arrays.copyOf(form(SAMPLE), 5000)), 400, "bad_request");
        assertRefused(CLIENT.post("/measure", "multipart/form-data; boundary=\"x", new byte[1]), 400, "bad_request");
        assertRefused(CLIENT.post("/measure?finger=%3Cscript%3E", SAMPLE), 400, "bad_request");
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
        try (Mounted server =
                new Mounted(RingSizerServlet.builder(slow).workers(1).queue(1).build())) {
            Supplier<CompletableFuture<HttpResponse<String>>> upload = () ->
                    server.client.send(server.client.request("/measure").POST(BodyPublishers.ofByteArray(SAMPLE)));
            var working = upload.get();
            entered.join();
            var second = upload.get();
            var third = upload.get();

            assertRefused(second.applyToEither(third, first -> first).join(), 503, "server_busy");
            assertThat(server.client.get("/health").statusCode()).isEqualTo(200);
            released.complete(null);

            assertThat(Stream.of(working, second, third)
                            .map(response -> response.join().statusCode()))
                    .containsExactlyInAnyOrder(422, 422, 503);
            assertRefused(upload.get().join(), 422, "card_not_detected");
            slow.close();
            assertThat(server.client.get("/health").statusCode()).isEqualTo(503);
        } finally {
            released.complete(null);
        }
    }

    @Test
    void theShopIsHandedWhatWasMeasuredHereAndNothingThatAClientSent() {
        Map<String, CombinedMeasurement> stored = new ConcurrentHashMap<>();
        ResultHandler shop = (result, request) -> {
            String reference = request.getHeader("X-Basket").strip() + result.finger();
            stored.put(reference, result);
            return reference;
        };
        try (Mounted server =
                new Mounted(RingSizerServlet.builder(SIZER).resultHandler(shop).build())) {
            Client client = server.client;
            JsonObject ring = JsonParser.parseString(client.send(client.request("/measure?finger=all")
                                    .header("X-Basket", "7")
                                    .POST(BodyPublishers.ofByteArray(SAMPLE)))
                            .join()
                            .body())
                    .getAsJsonArray()
                    .get(2)
                    .getAsJsonObject();

            assertThat(stored.get(ring.get("reference").getAsString()).measurements())
                    .containsExactly(Measurement.fromJson(ring.toString()));
            assertThat(JsonParser.parseString(
                                    client.post("/size", ring.toString().getBytes(StandardCharsets.UTF_8))
                                            .body())
                            .getAsJsonObject()
                            .keySet())
                    .contains("used")
                    .doesNotContain("reference");
            assertRefused(client.post("/measure", new byte[1]), 422, "image_unreadable");
            // With no basket, the handler throws.
            assertRefused(client.post("/measure", SAMPLE), 500, "server_error");
            assertThat(stored).hasSize(4);
        }
    }

    @Test
    void theScriptReadsTheSameInAnyEncodingAndIsNotSentTwice() {
        HttpResponse<String> script = CLIENT.get("/ring-sizer.js");

        assertThat(script.headers().firstValue("Content-Type").orElseThrow()).containsIgnoringCase("charset=utf-8");
        assertThat(script.body()).contains("customElements.define").isASCII();
        assertThat(CLIENT.send(CLIENT.request("/ring-sizer.js")
                                .header(
                                        "If-None-Match",
                                        script.headers().firstValue("ETag").orElseThrow()))
                        .join()
                        .statusCode())
                .isEqualTo(304);
    }

    @Test
    void theOpenApiFileHasExactlyTheServletsRoutesAndOnlyValuesThatItTakes() {
        assertThat(OpenApi.paths().keySet())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Stream.of(Site.HEALTH, Site.SCRIPT),
                                Arrays.stream(Route.values()).map(route -> "/" + route.code()))
                        .toList());
        assertThat(Client.unchecked(CLIENT.request("/health/")).join().statusCode())
                .isEqualTo(200);
        assertThat(Client.unchecked(CLIENT.request("/other")).join().statusCode())
                .isEqualTo(404);
        assertThat(Client.unchecked(CLIENT.request("/measure")).join().statusCode())
                .isEqualTo(405);
        byte[] refusal = SIZER.measure(new byte[0]).toJson().getBytes(StandardCharsets.UTF_8);
        for (Route route : Route.values()) {
            String path = "/" + route.code();
            for (JsonElement listed : OpenApi.paths()
                    .getAsJsonObject(path)
                    .getAsJsonObject("post")
                    .getAsJsonArray("parameters")) {
                JsonObject parameter = OpenApi.resolved(listed);
                for (JsonElement value : Objects.requireNonNullElse(
                        parameter.getAsJsonObject("schema").getAsJsonArray("enum"), new JsonArray())) {
                    String query = "?" + parameter.get("name").getAsString() + "=" + value.getAsString();
                    assertThat(CLIENT.post(
                                            path + query,
                                            FORM,
                                            route == Route.VIEWS ? form(refusal, refusal) : form(refusal))
                                    .statusCode())
                            .as(path + query)
                            .isIn(200, 422);
                }
            }
        }
    }

    @Test
    void withNoArgumentsItBuildsItsOwnSizer() {
        try (Mounted server = new Mounted(new RingSizerServlet())) {
            assertThat(server.client.post("/measure", SAMPLE).statusCode()).isEqualTo(200);
        }
    }

    private static void assertRefused(HttpResponse<String> response, int status, String reason) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.body())
                .startsWith("{\"finger_outer_diameter_cm\":null")
                .contains("\"fail_reason\":\"" + reason, "\"hint\":\"")
                .doesNotContain("<");
    }
}
