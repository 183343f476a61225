package io.github.ringsizer.examples.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.RingSize;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import io.github.ringsizer.web.ResultHandler;
import io.github.ringsizer.web.RingSizerServlet;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The element without a camera, on our page and on a shop's. */
class ElementTest {
    private static final Path SAMPLE = Path.of("../samples/hand.jpg");

    /** How each screen is reached from the one before. */
    private static final List<Map.Entry<String, String>> SCREENS = List.of(
            Map.entry("size", "sizer.removeAttribute('product'); sizer.setAttribute('size-system', 'mm')"),
            Map.entry("two", "sizer.setAttribute('product', 'close')"),
            Map.entry("intro", "part('#retake').click()"),
            Map.entry("ring", "part('#own-ring').click()"),
            Map.entry("busy", "sizer.headers = () => new Promise(() => {}); sizer.measure([new Blob([])])"),
            Map.entry("live", "sizer.headers = {}; sizer.start()"));

    @ParameterizedTest
    @EnumSource(names = {"SMALL", "DESKTOP"})
    void aRefusedCameraLeadsToTheUpload(Browser.Device device, @TempDir Path folder) throws IOException {
        Path[] views = Stream.of("a", "b", "c")
                .map(view -> Path.of("../samples/views/hand-" + view + ".jpg"))
                .toArray(Path[]::new);
        try (Browser browser = new Browser(device, "--deny-permission-prompts");
                RingSizer sizer = RingSizer.builder().build();
                UploadServer server = serve(RingSizerServlet.builder(sizer))) {
            String address = "http://127.0.0.1:" + server.port() + "/";
            browser.open(address);
            browser.part("#start").click();
            assertThat(browser.shown("#notice", "The camera is not available")).contains("allow the camera");
            assertThat(browser.run("return sizer.shadowRoot.activeElement.id")).isEqualTo("notice");
            browser.audit("refused");

            browser.setOffline(true);
            browser.upload(views);
            browser.shown("#trouble", "did not get through");
            browser.audit("failed");
            browser.setOffline(false);
            browser.part("#retry").click();
            List<CombinedMeasurement> expected = sizer.measureAllViews(
                    Arrays.stream(views).map(PhotoSource::of).toList());
            assertThat(CombinedMeasurement.fromJson(browser.event(1).toString()))
                    .isEqualTo(expected.get(2));

            browser.choose("#finger", "pinky");
            assertThat(CombinedMeasurement.fromJson(browser.event(2).toString()))
                    .isEqualTo(expected.get(3));
            browser.choose("#band", "8");
            browser.event(3);
            browser.choose("#fit", "loose");
            browser.event(4);
            browser.choose("#system", "it");
            RingSize ring = sizer.refit(
                            expected.get(3),
                            RingFit.defaults().withBandWidthMm(8).withAllowanceMm(0.2))
                    .ringSize()
                    .orElseThrow();
            assertThat(browser.shown("#size", "IT"))
                    .endsWith(" " + (Integer.parseInt(ring.in(SizeSystem.ISO).toString()) - 40));
            assertThat(browser.shown("#range", "")).matches("Likely from \\d+ to \\d+\\.");

            // Frameworks move elements and set attributes again, neither of which is news.
            Object events = browser.run("return sizes.length");
            browser.run("sizer.parentElement.prepend(sizer); sizer.setAttribute('finger', 'pinky')");
            browser.shown("#size", "IT");
            assertThat(browser.run("return sizes.length")).isEqualTo(events);

            browser.run("withdrawn = 0");
            String kept = browser.shown("#size", "");
            browser.part("#retake").click();
            assertThat(browser.run("return withdrawn")).isEqualTo(0L);
            assertThat(browser.shown("#intro", "Three photos are better")).contains("so far: " + kept);
            assertThat(browser.part("#shot").getDomAttribute("capture")).isEqualTo("environment");
            browser.upload(Files.writeString(folder.resolve("notes.jpg"), "text"));
            assertThat(browser.shown("#hint", "stays")).startsWith(FailReason.IMAGE_UNREADABLE.hint());
            assertThat(browser.shown("#size", "")).isEqualTo(kept);
            browser.audit("hint");

            browser.run("document.getElementById('sample').click()");
            browser.shown("#hint", "Three photos");
            assertThat(browser.run("return performance.getEntriesByType('resource').filter(r => !r.name.startsWith('"
                            + address + "')).length"))
                    .isEqualTo(0L);
        }
    }

    @Test
    void worksOnAnAllowedOriginAloneAndShowsTheShopsSizeAsText() throws IOException {
        HttpServer shop = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        String allowed = "http://shop.test:" + shop.getAddress().getPort();
        SizeChart chart = SizeChart.of(List.of(
                new SizeChart.Entry("S", 16.5), new SizeChart.Entry("<b>M</b>", 18), new SizeChart.Entry("L", 19.5)));
        try (Browser browser = new Browser(Browser.Device.DESKTOP);
                RingSizer sizer = RingSizer.builder().sizeChart(chart).build();
                UploadServer server = serve(RingSizerServlet.builder(sizer).allowedOrigins(List.of(allowed)))) {
            serve(shop, """
                    <!doctype html><html lang="de"><script src="%1$s/ring-sizer.js"></script>
                    <ring-sizer endpoint="%1$s" finger="index" size-system="iso" style="--ring-sizer-accent: rgb(120, 0, 60)"></ring-sizer>
                    """.formatted("http://sizer.test:" + server.port()));
            browser.open(allowed);
            // Plain HTTP, so the browser offers no camera.
            browser.shown("#notice", "Die Kamera ist nicht");
            assertThat(browser.part("#start").isDisplayed()).isFalse();
            assertThat(browser.part("#upload").getCssValue("background-color")).contains("120, 0, 60");

            browser.upload(SAMPLE);
            assertThat(browser.event(1).get("finger").getAsString()).isEqualTo("index");
            assertThat(browser.shown("#size", "")).isEqualTo("<b>M</b>");
            assertThat(browser.shown("#standard", "")).startsWith("Normgröße: EU 57. Wahrscheinlich");
            browser.await("!part('canvas').hidden");
            browser.audit("shop");

            browser.open(allowed.replace("shop", "stranger"));
            browser.upload(SAMPLE);
            browser.shown("#trouble", "nicht geklappt");
            assertThat(browser.run("return sizes.length")).isEqualTo(0L);
        } finally {
            shop.stop(0);
        }
    }

    @Test
    void onARightToLeftPageEnglishRunsLeftToRightAndTheDrawingRestsIfAsked() throws IOException {
        try (Browser browser = new Browser(Browser.Device.SMALL);
                RingSizer sizer = RingSizer.builder().build();
                UploadServer server = serve(RingSizerServlet.builder(sizer))) {
            browser.open("http://127.0.0.1:" + server.port() + "/");
            browser.run(
                    "Object.assign(document.documentElement, {lang: 'ar', dir: 'rtl'}).style.textAlign = 'right'; sizer.reset()");
            String writing =
                    "const style = getComputedStyle(part('ol')); return [part('#root').lang, style.direction, style.textAlign].join()";
            assertThat(browser.run(writing)).isEqualTo("en,ltr,start");
            browser.await("part('#phone').getAnimations().length === 1");
            browser.preferReducedMotion();
            assertThat(browser.run("return sizer.shadowRoot.getAnimations().length"))
                    .isEqualTo(0L);
            browser.audit("rtl");

            browser.upload(SAMPLE);
            assertThat(browser.shown("#hint", "Three photos")).matches("[ -~]+");
            browser.audit("one-upload");
            browser.run("sizer.texts = {title: 'مقاس خاتمك'}");
            assertThat(browser.run(writing)).isEqualTo("ar,rtl,start");
        }
    }

    @Test
    void aSizeOfLowConfidenceShowsNowhere() throws IOException {
        try (Browser browser = new Browser(Browser.Device.PHONE);
                RingSizer sizer =
                        RingSizer.builder().confidenceModel(evidence -> 0.3).build();
                UploadServer server = serve(RingSizerServlet.builder(sizer))) {
            browser.open("http://127.0.0.1:" + server.port() + "/");
            browser.upload(SAMPLE);

            assertThat(browser.shown("#result", "No size")).doesNotContainPattern("[0-9_]");
            assertThat(browser.part("canvas").isDisplayed()).isFalse();
            assertThat(browser.run("return sizes.length")).isEqualTo(0L);
        }
    }

    @Test
    void inAFormOnALatin1PageItSubmitsWhatTheShopperChoseWithTheShopsReference() throws IOException {
        HttpServer shop = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        String page = "http://127.0.0.1:" + shop.getAddress().getPort();
        ResultHandler store = (result, request) -> request.getHeader("X-Basket") + " " + request.getHeader("Cookie")
                + " " + request.getHeader("X-CSRF-TOKEN") + " " + result.finger();
        try (Browser browser = new Browser(Browser.Device.PHONE);
                RingSizer sizer = RingSizer.builder().build();
                UploadServer server = serve(RingSizerServlet.builder(sizer)
                        .allowedOrigins(List.of(page))
                        .resultHandler(store))) {
            serve(shop, """
        <!doctype html><html lang="de"><meta name="viewport" content="width=device-width">
        <style>ring-sizer { color-scheme: dark } ring-sizer::part(size) { color: rgb(251, 252, 253) }</style>
        <form><input type="hidden" name="_csrf" value="for-this-origin">
        <ring-sizer name="ring" required credentials="include" size-system="uk" texts='{"privacy": "<i>Ours</i>"}'></ring-sizer></form>
        <script>
          document.cookie = 'shopper=7';
          document.querySelector('ring-sizer').headers = async () => ({'X-Basket': 'b1'});
          const news = window.news = [];
          document.addEventListener('ring-sizer-step', event => news.push(event.detail.step));
          document.addEventListener('ring-sizer-error', event => news.push(event.detail.code));
        </script><script src="http://127.0.0.1:%d/ring-sizer.js"></script>
        """.formatted(server.port()));
            browser.open(page);
            assertThat(browser.shown("#intro", "Ringgröße")).contains("<i>Ours</i>");
            assertThat(browser.part("#intro").getCssValue("color")).contains("255, 255, 255");
            assertThat(
                            browser.run(
                                    "return [sizer.form.checkValidity(), sizer.value, new FormData(sizer.form).has('ring')].join()"))
                    .isEqualTo("false,,false");
            browser.part("[value=right]").click();
            browser.audit("dark");

            browser.upload(SAMPLE);
            browser.event(1);
            browser.choose("#band", "8");
            JsonObject detail = browser.event(2);
            String size = detail.getAsJsonObject("ring_size").get("uk").getAsString();
            assertThat(browser.shown("#size", "")).isEqualTo("UK " + size);
            assertThat(browser.part("#size").getCssValue("color")).contains("251, 252, 253");
            assertThat(JsonParser.parseString((String)
                            browser.run("return sizer.form.checkValidity() && new FormData(sizer.form).get('ring')")))
                    .isEqualTo(detail.get("choice"))
                    .isEqualTo(JsonParser.parseString(
                            "{size: '%s', system: uk, hand: right, finger: ring, band_width_mm: 8, fit: regular, reference: 'b1 shopper=7 null RING'}"
                                    .formatted(size)));
            browser.audit("dark-size");

            browser.run("sizer.setAttribute('finger', 'ring'); sizer.stop()");
            assertThat(browser.run("return sizes.length")).isEqualTo(2L);
            assertThat(browser.run("return sizer.checkValidity()")).isEqualTo(true);
            browser.run("sizer.form.reset()");
            assertThat(browser.run("return [sizer.checkValidity(), sizer.value, part('#band').value].join()"))
                    .isEqualTo("false,,");
            browser.run("return sizer.measure([new Blob(['text'])])");
            assertThat(browser.run("return news.join(' ')"))
                    .isEqualTo("busy result intro busy result image_unreadable");
        } finally {
            shop.stop(0);
        }
    }

    @Test
    void eachProductShowsItsOwnSizeAndOnlyOneThatIsSoldCanBeOrdered() throws IOException {
        try (Browser browser = new Browser(Browser.Device.DESKTOP);
                RingSizer sizer = RingSizer.builder().build();
                UploadServer server = serve(withProducts(sizer))) {
            browser.open("http://127.0.0.1:" + server.port() + "/?a=b");
            assertThat(browser.scan("#handoff svg")).isEqualTo(browser.run("return location.href"));
            browser.await("part('#file').accept.includes('image/heic')");
            browser.run("sizer.setAttribute('product', 'close'); sizer.toggleAttribute('consent')");
            browser.upload(SAMPLE);
            browser.shown("#notice", "tick the box");
            browser.audit("consent");
            browser.part("#consent input").click();
            browser.upload(SAMPLE);

            String first =
                    browser.event(1).getAsJsonObject("choice").get("size").getAsString();
            browser.part("#options input:not(:checked)").click();
            assertThat(browser.run("return JSON.parse(sizer.value).size"))
                    .isEqualTo(browser.shown("#size", ""))
                    .isNotEqualTo(first);

            browser.run("sizer.setAttribute('product', 'tiny')");
            browser.shown("#range", "The largest is XS");
            assertThat(browser.run("return [sizer.value, sizer.checkValidity(), sizer.validationMessage].join()")
                            .toString())
                    .startsWith(",false,None of the shop");
            browser.audit("not-sold");
        }
    }

    @Test
    void aRingThatFitsGivesTheFormItsSize() throws IOException {
        try (Browser browser = new Browser(Browser.Device.SMALL);
                RingSizer sizer = RingSizer.builder().build();
                UploadServer server = serve(RingSizerServlet.builder(sizer))) {
            browser.open("http://127.0.0.1:" + server.port() + "/");
            browser.part("#own-ring").click();
            browser.shown("#intro ol", "same finger");
            browser.audit("own-ring");
            browser.upload(Stream.of("a", "b", "c")
                    .map(view -> Path.of("../samples/ring/ring-" + view + ".jpg"))
                    .toArray(Path[]::new));
            browser.event(1);
            browser.audit("own-ring-size");

            assertThat(browser.run("return sizer.value")).asString().contains("\"size\":\"5.5\"", "\"own_ring\":true");
            browser.run("sizer.removeAttribute('own-ring'); sizer.reset()");
            assertThat(browser.part("#own-ring").isDisplayed()).isFalse();
        }
    }

    /** Its screenshots are for the eye. */
    @Test
    void noScreenBreaksAWordInAnyLanguageOrScheme() throws IOException {
        try (Browser browser = new Browser(Browser.Device.SMALL, "--use-fake-ui-for-media-stream");
                RingSizer sizer = RingSizer.builder().build();
                UploadServer server = serve(withProducts(sizer))) {
            browser.open("http://127.0.0.1:" + server.port() + "/");
            browser.upload(SAMPLE);
            browser.event(1);
            for (String language : List.of("en", "de", "fr", "es", "ja", "zh")) {
                browser.run("sizer.lang = '" + language + "'");
                for (Map.Entry<String, String> screen : SCREENS) {
                    browser.run(screen.getValue());
                    browser.await("sizer.value");
                    assertThat(browser.brokenWords())
                            .as("%s %s", language, screen.getKey())
                            .isEmpty();
                    for (String scheme : List.of("light", "dark")) {
                        browser.run("sizer.style.colorScheme = '" + scheme + "'");
                        browser.screenshotOf(
                                screen.getKey().equals("live") ? "#live" : "#root",
                                String.join("-", "looks", screen.getKey(), scheme, language));
                    }
                }
                browser.run("sizer.stop()");
            }
        }
    }

    private static RingSizerServlet.Builder withProducts(RingSizer sizer) {
        return RingSizerServlet.builder(sizer)
                .product(
                        "close",
                        sizer.ringFit(),
                        SizeChart.of(List.of(new SizeChart.Entry("M", 17.2), new SizeChart.Entry("L", 18))))
                .product("tiny", sizer.ringFit(), SizeChart.of(List.of(new SizeChart.Entry("XS", 13))));
    }

    private static UploadServer serve(RingSizerServlet.Builder servlet) throws IOException {
        return new UploadServer(servlet.build(), "127.0.0.1", 0);
    }

    private static void serve(HttpServer shop, String page) {
        shop.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/html; charset=iso-8859-1");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream body = exchange.getResponseBody()) {
                body.write(page.getBytes(StandardCharsets.ISO_8859_1));
            }
        });
        shop.start();
    }
}
