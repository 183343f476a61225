package io.github.ringsizer.examples.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.cli.Run;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.web.RingSizerServlet;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The element with a rendered video for a camera. */
class LiveCaptureTest {
    private static final double TRUE_INDEX_MM = 18.0;
    private static final int FRAMES_PER_STILL = 60;
    private static final Path FAULTS = Path.of("src/test/resources/camera");
    private static final Path VIEWS = Path.of("../samples/views");
    private static final String ALL_RELEASED =
            "tracks.length > 0 && tracks.every(track => track.readyState === 'ended')";
    private static final RingSizer SIZER = RingSizer.builder().build();
    private static UploadServer server;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        server = new UploadServer(RingSizerServlet.builder(SIZER).build(), "127.0.0.1", 0);
    }

    @AfterAll
    static void stop() {
        server.close();
        SIZER.close();
    }

    @Test
    void leadsFromAnEmptyTableToASizeWithNoTapAndSavesItsFramesForEvaluate() throws IOException {
        List<Path> stills = new ArrayList<>();
        Stream.of("empty", "card", "far", "together").forEach(name -> stills.add(FAULTS.resolve(name + ".jpg")));
        // A film cannot answer cues, so the first view lasts until the one for more room gives way.
        Stream.of("a", "a", "a", "a", "b", "c").forEach(name -> stills.add(VIEWS.resolve("hand-" + name + ".jpg")));
        // A cold server would miss the first stills, and the test would wait for the video to come round again.
        stills.forEach(still -> SIZER.preview(PhotoSource.of(still), Finger.INDEX));
        try (Browser browser = filming(Browser.Device.DESKTOP, stills)) {
            browser.run("sizer.setAttribute('finger', 'index')");
            assertThat(browser.run("return part('#debug')")).isNull();
            browser.screenshot("0-start");

            browser.part("#start").sendKeys(Keys.ENTER);
            List<String> cues =
                    List.of("Show a whole card", "Lay your whole hand", "closer", "Spread", "to the circle");
            for (String cue : cues) {
                browser.await("said.some(text => text.includes('" + cue + "')) || sizes.length");
                browser.screenshot((cues.indexOf(cue) + 1) + "-cue");
            }
            JsonObject result = browser.event(1);

            assertThat(10 * result.get("finger_outer_diameter_cm").getAsDouble())
                    .isCloseTo(TRUE_INDEX_MM, within(0.3));
            assertThat(result.getAsJsonArray("measurements")).hasSize(3);
            assertThat(browser.shown("#size", "US"))
                    .isEqualTo("US "
                            + result.getAsJsonObject("ring_size").get("us").getAsString());
            String said = browser.run("return said").toString();
            assertThat(cues.subList(1, 4).stream().filter(said::contains))
                    .as(said)
                    .hasSizeGreaterThanOrEqualTo(2);
            assertThat(said).contains("to the circle", "3 of 3", "Your size US").doesNotContain("_", "undefined");
            assertThat(browser.run("return maxInFlight")).isEqualTo(1L);
            assertThat(browser.run("return " + ALL_RELEASED)).isEqualTo(true);
            assertThat(browser.run("return localStorage.length + document.cookie.length"))
                    .isEqualTo(0L);
            assertThat(browser.run("return JSON.stringify(sessionStorage)").toString())
                    .as("the result alone")
                    .hasSizeBetween(1, 60_000)
                    .doesNotContain("base64", "blob:");
            assertThat(browser.run("return sizer.shadowRoot.activeElement.id")).isEqualTo("heading");
            browser.await("!part('canvas').hidden");
            browser.screenshot("6-size");

            browser.run("sizer.toggleAttribute('debug')");
            assertThat(browser.shown("#debug", "answered 200"))
                    .contains("camera.mjpeg", " x ", "[card_not_detected]", "median");
            browser.audit("7-debug");
            assertThat(evaluateSaved(browser, 3))
                    .containsPattern("Measured +1 of 1")
                    .containsPattern("Mean error +0.[012]");
        }
    }

    @Test
    void outlivesALostConnectionAndReleasesTheCameraWhenHiddenOrRemoved() throws IOException {
        try (Browser browser = filming(Browser.Device.PHONE, List.of(FAULTS.resolve("empty.jpg")))) {
            // A shop's own button may start it from far above.
            browser.run("sizer.style.marginTop = '200vh'; sizer.start()");
            browser.shown("#cue", "Show a whole card");
            browser.run("sizer.style.marginTop = ''; sizer.scrollIntoView()");
            browser.setOffline(true);
            browser.shown("#cue", "Waiting");
            browser.setOffline(false);
            browser.shown("#cue", "Show a whole card");

            browser.run("sizer.hidden = true");
            browser.await(ALL_RELEASED);
            assertThat(browser.run("return part('dialog').open"))
                    .as("the page is blocked")
                    .isEqualTo(false);
            browser.run("sizer.hidden = false");
            browser.await("tracks[1]?.readyState === 'live'");

            browser.run("sizer.parentElement.style.visibility = 'hidden'");
            browser.await(ALL_RELEASED);
            browser.run("sizer.parentElement.style.visibility = ''");
            browser.await("tracks[2]?.readyState === 'live'");

            browser.part("#finish").click();
            assertThat(browser.shown("#hint", "")).isEqualTo(FailReason.CARD_NOT_DETECTED.hint());
            browser.part("#retake").click();
            browser.await("tracks[3]?.readyState === 'live'");
            browser.run("sizer.parentElement.append(sizer)");
            assertThat(browser.run("return part('dialog').matches(':modal')")).isEqualTo(true);
            browser.part("#cancel").sendKeys(Keys.ESCAPE);
            browser.await(ALL_RELEASED + " && !part('#intro').hidden");
            browser.part("#start").click();
            browser.await("tracks[4]?.readyState === 'live'");
            browser.run("sizer.remove()");
            browser.await(ALL_RELEASED);
            assertThat(browser.run("return sizes.length")).isEqualTo(0L);
        }
    }

    @Test
    void noSecondActionCostsTheSizeAndASingleSavedFrameGoesThroughEvaluate() throws IOException {
        try (Browser browser = filming(Browser.Device.PHONE, List.of(VIEWS.resolve("hand-a.jpg")))) {
            browser.run(
                    "sizer.setAttribute('finger', 'index'); sizer.toggleAttribute('debug'); part('#start').scrollIntoView({block: 'end'})");
            browser.doubleTap("#start");
            browser.await("part('#seen')");
            assertThat(browser.run("return tracks.length")).isEqualTo(1L);
            browser.part("#finish").click();
            browser.event(1);
            assertThat(evaluateSaved(browser, 1)).containsPattern("Measured +1 of 1");
            Object value = browser.run("return sizer.value");

            for (String leave : List.of("part('#cancel').click()", "history.back()")) {
                browser.run("window.before = tracks.length; part('#retake').click()");
                browser.await("tracks.length > before");
                browser.shown("#live .kept", "so far");
                browser.run(leave);
                browser.await(ALL_RELEASED + " && !part('#result').hidden && !history.state?.ringSizerCapture");
                assertThat(browser.run("return sizer.value")).isEqualTo(value);
            }
            browser.run("part('#system').value = 'uk'; part('#system').dispatchEvent(new Event('input'))");
            browser.leaveAndGoBack();
            browser.await("sizer.value");
            browser.reload();
            browser.await("sizer.value");
            assertThat(browser.run("return JSON.parse(sizer.value).system")).isEqualTo("uk");
            browser.open("http://127.0.0.1:" + server.port() + "/?fresh");
            browser.run("return new Promise(done => setTimeout(done, 100))");
            assertThat(browser.run("return sizer.value")).isEqualTo("");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            stopped giving | navigator.mediaDevices.getUserMedia = async () => { const c = document.createElement('canvas'); c.getContext('2d').fillRect(0, 0, 9, 9); return c.captureStream(); }
            scrambles      | const encode = HTMLCanvasElement.prototype.toBlob; HTMLCanvasElement.prototype.toBlob = function (...all) { this.getContext('2d').clearRect(0, 0, 9999, 9999); encode.apply(this, all); }
            Open in browser | Object.defineProperty(navigator, 'userAgent', {value: 'Mobile Instagram 300'}); navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', 'NotAllowedError'))
            not get through | sizer.headers = () => new Promise(() => {})
            """)
    void whatEndsACaptureIsNamedAndTheUploadOffered(String words, String fault) throws IOException {
        try (Browser browser = filming(Browser.Device.PHONE, List.of(FAULTS.resolve("empty.jpg")))) {
            browser.run(fault);
            browser.part("#start").click();

            browser.shown("#notice", words);
            assertThat(browser.part("#upload").isDisplayed()).isTrue();
            assertThat(browser.run("return tracks.every(track => track.readyState === 'ended')"))
                    .isEqualTo(true);
        }
    }

    private String evaluateSaved(Browser browser, int frames) throws IOException {
        browser.downloadTo(folder);
        String name = "";
        for (int i = 0; i < frames; i++) {
            name = browser.shown("#save-" + i, "Save ").substring("Save ".length());
            browser.part("#save-" + i).click();
            for (int wait = 0; wait < 100 && !Files.exists(folder.resolve(name)); wait++) {
                browser.run("return new Promise(done => setTimeout(done, 100))");
            }
        }
        Files.writeString(folder.resolve("truth.tsv"), "file\tindex_mm\n" + name + "\t" + TRUE_INDEX_MM);
        return Run.of("evaluate", "--views", "--input", folder, "--plot", folder.resolve("plot.svg"))
                .out();
    }

    /** An MJPEG file is JPEGs end to end, which Chromium plays in a loop at 30 a second. */
    private Browser filming(Browser.Device device, List<Path> stills) throws IOException {
        Path video = folder.resolve("camera.mjpeg");
        try (OutputStream output = Files.newOutputStream(video)) {
            for (int frame = 0; frame < stills.size() * FRAMES_PER_STILL; frame++) {
                Files.copy(stills.get(frame / FRAMES_PER_STILL), output);
            }
        }
        Browser browser =
                new Browser(device, "--use-fake-ui-for-media-stream", "--use-file-for-fake-video-capture=" + video);
        browser.open("http://127.0.0.1:" + server.port() + "/");
        return browser;
    }
}
