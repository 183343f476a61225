package io.github.ringsizer.examples.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.ScriptTimeoutException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Headless Chromium on a page with the element. Its tests are slow, and run only where {@code ringsizer.browser} is set. */
final class Browser implements AutoCloseable {
    private static final Path SCREENSHOTS = Path.of("target/screenshots");
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    /** Notes what a test cannot see afterwards: events, announcements, camera tracks and overlapping previews. */
    private static final String RECORDER = """
            window.sizer = document.querySelector('ring-sizer');
            window.part = selector => sizer.shadowRoot.querySelector(selector);
            Object.assign(window, {sizes: [], said: [], tracks: [], withdrawn: 0, inFlight: 0, maxInFlight: 0});
            document.addEventListener('ring-size', event => sizes.push(event.detail));
            document.addEventListener('ring-size-withdrawn', () => withdrawn++);
            const listener = new MutationObserver(changes => changes.forEach(change => said.push(change.target.textContent)));
            sizer.shadowRoot.querySelectorAll('[role=status]').forEach(region => listener.observe(region, {childList: true, characterData: true, subtree: true}));
            const devices = navigator.mediaDevices, getUserMedia = devices?.getUserMedia.bind(devices);
            if (devices) devices.getUserMedia = wish => getUserMedia(wish).then(stream => (tracks.push(...stream.getTracks()), stream));
            const open = XMLHttpRequest.prototype.open;
            XMLHttpRequest.prototype.open = function (method, url) {
                if (url.includes('preview')) {
                    maxInFlight = Math.max(maxInFlight, ++inFlight);
                    this.addEventListener('loadend', () => inFlight--);
                }
                open.call(this, method, url);
            };
            """;

    enum Device {
        SMALL(320, 568),
        PHONE(390, 844),
        LANDSCAPE(844, 390),
        DESKTOP(1280, 900);

        final int width;
        final int height;

        Device(int width, int height) {
            this.width = width;
            this.height = height;
        }
    }

    private final ChromeDriver driver;
    private final Device device;

    Browser(Device device, String... flags) {
        Optional<File> chromium = onPath("chromium");
        Optional<File> service = onPath("chromedriver");
        assumeWanted();
        Map<String, Object> metrics = Map.of(
                "width",
                device.width,
                "height",
                device.height,
                "pixelRatio",
                1,
                "touch",
                false,
                "mobile",
                device != Device.DESKTOP);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage")
                .addArguments(
                        "--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--no-proxy-server",
                        "--accept-lang=en-US",
                        "--use-fake-device-for-media-stream")
                .addArguments(flags)
                .setExperimentalOption("mobileEmulation", Map.of("deviceMetrics", metrics));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        this.device = device;
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(service.orElseThrow())
                        .build(),
                options);
        driver.manage().timeouts().scriptTimeout(PATIENCE);
    }

    static void assumeWanted() {
        assumeTrue(Boolean.getBoolean("ringsizer.browser"), "ringsizer.browser is not set");
    }

    void open(String address) {
        driver.get(address);
        run(RECORDER);
    }

    void leaveAndGoBack() {
        driver.get(driver.getCurrentUrl() + "page.css");
        driver.navigate().back();
        run(RECORDER);
    }

    void reload() {
        driver.navigate().refresh();
        run(RECORDER);
    }

    void doubleTap(String selector) {
        new Actions(driver)
                .click(part(selector))
                .pause(Duration.ofMillis(150))
                .click()
                .perform();
    }

    Object run(String script) {
        return driver.executeScript(script);
    }

    /** Waits until a JavaScript expression is true. */
    void await(String condition) {
        try {
            run("return new Promise(done => { const check = () => (" + condition
                    + ") ? done() : setTimeout(check, 40); check(); })");
        } catch (ScriptTimeoutException late) {
            throw new AssertionError("Never true: " + condition + "; announced: " + run("return said"), late);
        }
    }

    WebElement part(String selector) {
        return (WebElement) driver.executeScript("return part(arguments[0])", selector);
    }

    /** Waits for a part of the element to show with some text in it, and gives all its text. */
    String shown(String selector, String text) {
        await("part('%1$s').checkVisibility() && part('%1$s').textContent.includes('%2$s')".formatted(selector, text));
        return part(selector).getText();
    }

    void choose(String menu, String value) {
        part(menu + " [value=\"" + value + "\"]").click();
    }

    void upload(Path... files) {
        part("#file")
                .sendKeys(Arrays.stream(files)
                        .map(file -> file.toAbsolutePath().normalize().toString())
                        .collect(Collectors.joining("\n")));
    }

    void downloadTo(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    void preferReducedMotion() {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-reduced-motion", "value", "reduce"))));
    }

    void setOffline(boolean offline) {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    /** The detail of the latest {@code ring-size} event, once there have been so many. */
    JsonObject event(int count) {
        await("sizes.length >= " + count);
        return JsonParser.parseString((String) run("return JSON.stringify(sizes.at(-1))"))
                .getAsJsonObject();
    }

    /** A screenshot of a step in which axe finds nothing. */
    void audit(String step) throws IOException {
        run(Files.readString(Path.of("../ring-sizer-web/element/node_modules/axe-core/axe.min.js")));
        assertThat(
                        (List<?>)
                                run(
                                        "return axe.run(sizer).then(found => found.violations.map(each => each.id + ' at ' + each.nodes[0].target))"))
                .as(step)
                .isEmpty();
        screenshot(step);
    }

    /** Also checks that nothing is wider than the screen. */
    void screenshot(String step) throws IOException {
        assertThat(run("return document.documentElement.scrollWidth <= " + device.width))
                .isEqualTo(true);
        Files.write(
                Files.createDirectories(SCREENSHOTS)
                        .resolve(device.name().toLowerCase(Locale.ROOT) + "-" + step + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
    }

    void screenshotOf(String selector, String name) throws IOException {
        Map<?, ?> clip = (Map<?, ?>)
                run(
                        "const box = part('" + selector
                                + "').getBoundingClientRect(); return {x: box.x + scrollX, y: box.y + scrollY, width: box.width, height: box.height, scale: 1}");
        Object png = driver.executeCdpCommand(
                        "Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true))
                .get("data");
        Files.write(
                Files.createDirectories(SCREENSHOTS).resolve(name + ".png"),
                Base64.getDecoder().decode((String) png));
    }

    /** The words on show that run over two lines, or off the screen. */
    List<?> brokenWords() {
        return (List<?>) run("""
                const broken = [], texts = document.createTreeWalker(sizer.shadowRoot, NodeFilter.SHOW_TEXT);
                for (let text; text = texts.nextNode(); ) {
                    if (!text.parentElement.checkVisibility({visibilityProperty: true}) || text.parentElement.closest('.unseen')) continue;
                    for (const word of text.data.matchAll(/[A-Za-zÀ-ÿ]+/g)) {
                        const range = new Range();
                        range.setStart(text, word.index);
                        range.setEnd(text, word.index + word[0].length);
                        if (range.getClientRects().length > 1 || range.getBoundingClientRect().right > innerWidth) broken.push(word[0]);
                    }
                }
                return broken;
                """);
    }

    /** What a QR code says, as read from the screen's pixels. */
    Object scan(String selector) throws IOException {
        run("const module = undefined, exports = undefined, self = window;"
                + Files.readString(Path.of("../ring-sizer-web/element/node_modules/jsqr/dist/jsQR.js")));
        BufferedImage code =
                ImageIO.read(new ByteArrayInputStream(part(selector).getScreenshotAs(OutputType.BYTES)));
        return driver.executeScript(
                "const [greys, width] = arguments; return jsQR(greys.flatMap(grey => [grey, grey, grey, 255]), width, greys.length / width)?.data",
                Arrays.stream(code.getRGB(0, 0, code.getWidth(), code.getHeight(), null, 0, code.getWidth()))
                        .map(rgb -> rgb & 0xFF)
                        .boxed()
                        .toList(),
                code.getWidth());
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
