package io.github.ringsizer.examples.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.size.SizeSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The page in headless Chromium. Skipped without one on the PATH, unless {@code ringsizer.browser} demands it. */
class PageTest {
    private static final Path SCREENSHOTS = Path.of("target/screenshots");

    @ParameterizedTest
    @CsvSource({"phone,360,740", "desktop,1280,900"})
    void leadsFromAPhotoToASizeOrAHint(String device, int width, int height, @TempDir Path folder) throws IOException {
        ChromeDriver browser = browser(width, height);
        try (RingSizer sizer = RingSizer.builder().build();
                UploadServer server =
                        new UploadServer(sizer, "127.0.0.1", 0, new UploadServer.Capacity(1, 4, 5_000_000))) {
            String address = "http://127.0.0.1:" + server.port() + "/";
            browser.get(address);
            screenshot(browser, device + "-start");

            browser.findElement(By.id("sample")).click();
            assertThat(shown(browser, "size", "US")).isEqualTo("US " + sizeOf(sizer, Finger.RING));
            assertThat(shown(browser, "range", "")).startsWith("Likely from");
            assertThat(
                            browser.executeScript(
                                    "const img = document.getElementById('overlay'); return img.decode().then(() => img.naturalWidth > 500 && !img.hidden)"))
                    .isEqualTo(true);
            assertThat(browser.executeScript("return document.documentElement.scrollWidth <= arguments[0]", width))
                    .isEqualTo(true);
            screenshot(browser, device + "-size");

            browser.findElement(By.xpath("//span[.='Little']")).click();
            shown(browser, "heading", "little");
            assertThat(shown(browser, "size", "US")).isEqualTo("US " + sizeOf(sizer, Finger.PINKY));

            browser.findElement(By.id("file"))
                    .sendKeys(Files.writeString(folder.resolve("notes.jpg"), "text")
                            .toString());
            assertThat(shown(browser, "hint", "No size")).endsWith(FailReason.IMAGE_UNREADABLE.hint());
            assertThat(browser.findElement(By.id("result")).isDisplayed()).isFalse();
            screenshot(browser, device + "-hint");

            assertThat(browser.executeScript(
                            "return performance.getEntriesByType('resource').filter(r => !r.name.startsWith(arguments[0])).length",
                            address))
                    .isEqualTo(0L);
        } finally {
            browser.quit();
        }
    }

    private static String sizeOf(RingSizer sizer, Finger finger) {
        return sizer.measure(PhotoSource.of(Path.of("../samples/hand.jpg")), finger)
                .ringSize()
                .orElseThrow()
                .in(SizeSystem.US)
                .toString();
    }

    /** Waits for an element to show, with some text in it. */
    private static String shown(ChromeDriver browser, String id, String text) {
        return browser.findElement(By.xpath(
                        "//*[@id='" + id + "'][contains(., '" + text + "')][not(ancestor-or-self::*[@hidden])]"))
                .getText();
    }

    private static void screenshot(ChromeDriver browser, String name) throws IOException {
        Files.write(
                Files.createDirectories(SCREENSHOTS).resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private static ChromeDriver browser(int width, int height) {
        Optional<File> chromium = onPath("chromium");
        Optional<File> driver = onPath("chromedriver");
        assumeTrue(
                Boolean.getBoolean("ringsizer.browser") || (chromium.isPresent() && driver.isPresent()),
                "no chromium and chromedriver");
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
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption(
                        "mobileEmulation",
                        Map.of(
                                "deviceMetrics",
                                Map.of(
                                        "width",
                                        width,
                                        "height",
                                        height,
                                        "pixelRatio",
                                        1,
                                        "touch",
                                        false,
                                        "mobile",
                                        width < height)));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setImplicitWaitTimeout(Duration.ofSeconds(60));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
