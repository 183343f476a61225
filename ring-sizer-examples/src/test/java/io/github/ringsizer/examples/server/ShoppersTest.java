package io.github.ringsizer.examples.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpServer;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.web.RingSizerServlet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The element's simulated shoppers, with each frame rendered from where they hold the phone and sent to the real routes.
 * Their clock is simulated, so two at a time do not disturb each other. */
class ShoppersTest {
    private static final Path SCRIPTS = Path.of("../ring-sizer-web/element/dist/test/shoppers");
    private static final Gson GSON = new Gson();
    private static final Map<String, Tab> TABS = new ConcurrentHashMap<>();
    private static final int SHOPPERS = Integer.getInteger("ringsizer.shoppers", 20);
    private static final String PAGE = """
            <!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <title>Shop</title><body style="margin: 0; font-family: system-ui, sans-serif">
            <main><h1 style="position: absolute; left: -999px">Shop</h1><ring-sizer></ring-sizer></main>
            <script src="%sring-sizer.js"></script><script type="module" src="/page.js"></script>
            """;

    private static RingSizer sizer;
    private static Process studio;
    private static HttpServer shop;
    private static UploadServer server;
    private static String studioAddress;

    /** A shopper in a browser, whose page reports each step and then the outcome. */
    private record Tab(String query, ThrowingConsumer<String> onStep, CompletableFuture<String> outcome) {
        static Tab of(String shopper, ThrowingConsumer<String> onStep) {
            Tab tab = new Tab("studio=" + studioAddress + "&" + shopper, onStep, new CompletableFuture<>());
            TABS.put(tab.query, tab);
            return tab;
        }

        String address() {
            return loopback(shop.getAddress().getPort()) + "/?" + query;
        }
    }

    /** What a script tells of one shopper. Each gives some of these. */
    private record Visit(
            int seed,
            double seconds,
            double viewsSeconds,
            JsonObject result,
            double ringWidthMm,
            JsonObject shown,
            String firstHint,
            List<String> faults,
            int heights,
            int stages,
            int vibrations,
            int locks) {
        int views() {
            return result.has("used") ? result.getAsJsonArray("used").size() : 1;
        }

        double errorMm() {
            return Math.abs(10 * result.get("finger_outer_diameter_cm").getAsDouble() - ringWidthMm);
        }

        boolean hasGirth() {
            return result.has("exact_girth");
        }

        boolean isHigh() {
            return result.get("confidence_level").getAsString().equals("HIGH");
        }
    }

    @BeforeAll
    static void start() throws IOException {
        Browser.assumeWanted();
        sizer = RingSizer.builder().build();
        studio = Programs.studio();
        studioAddress = loopback(Integer.parseInt(studio.inputReader().readLine())) + "/";
        shop = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server = new UploadServer(
                RingSizerServlet.builder(sizer)
                        .allowedOrigins(List.of(loopback(shop.getAddress().getPort())))
                        .build(),
                "127.0.0.1",
                0);
        serve("/", "text/html", PAGE.formatted(loopback(server.port()) + "/"));
        serve("/page.js", "text/javascript", Files.readString(SCRIPTS.resolve("page.js")));
        hear("/step", tab -> step -> tab.onStep.accept(GSON.fromJson(step, String.class)));
        hear("/outcome", tab -> tab.outcome::complete);
        shop.start();
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            shop.stop(0);
            server.close();
            sizer.close();
            Programs.end(studio);
        }
    }

    @Test
    @Execution(CONCURRENT)
    void nineInTenHaveThreeViewsWithinFifteenSecondsAndNoneIsConfidentlyWrong() {
        List<Visit> visits = IntStream.rangeClosed(1001, 1000 + SHOPPERS)
                .parallel()
                .mapToObj(seed -> withoutBrowser("" + seed))
                .toList();
        long finished = visits.stream()
                .filter(visit -> visit.views() >= 3 && visit.viewsSeconds <= 15)
                .count();
        long wentRound = visits.stream()
                .filter(visit -> visit.hasGirth() && visit.seconds <= 25)
                .count();
        List<Visit> sized =
                visits.stream().filter(visit -> visit.shown.has("size")).toList();
        DoubleSummaryStatistics errorsMm =
                sized.stream().mapToDouble(Visit::errorMm).summaryStatistics();
        System.out.printf(
                "Of %d shoppers, %d had three views in time, %d a measured girth in time, %d got a size and %d got HIGH. The median took %.1f s. The mean error is %.2f mm, and the largest %.2f.%n",
                SHOPPERS,
                finished,
                wentRound,
                sized.size(),
                sized.stream().filter(Visit::isHigh).count(),
                visits.stream().mapToDouble(Visit::seconds).sorted().toArray()[SHOPPERS / 2],
                errorsMm.getAverage(),
                errorsMm.getMax());

        assertThat(10 * finished).isGreaterThanOrEqualTo(9L * SHOPPERS);
        assertThat(10 * wentRound).isGreaterThanOrEqualTo(9L * SHOPPERS);
        assertThat(errorsMm.getAverage()).isLessThan(0.15);
        assertThat(sized).isNotEmpty().noneMatch(visit -> visit.isHigh() && visit.errorMm() > 0.8);
    }

    @Test
    @Execution(CONCURRENT)
    void oneWhoNeverMovesGetsASizeAndTrueAdvice() {
        Visit visit = withoutBrowser("1001:still");

        assertThat(visit.views()).isOne();
        assertThat(visit.shown.get("size").getAsString()).matches("[\\d.]+");
        assertThat(visit.shown.get("hint").getAsString()).startsWith("The pictures from the sides are missing.");
    }

    @ParameterizedTest
    @Execution(CONCURRENT)
    @CsvSource({"SMALL, seed=30&style=slides", "PHONE, seed=2&style=turns&impatient", "LANDSCAPE, seed=3&style=turns"})
    void inChromium(Browser.Device device, String shopper) throws Exception {
        try (Browser browser = new Browser(device)) {
            Tab tab = Tab.of(shopper, browser::screenshot);
            browser.open(tab.address());
            Visit visit = checkOutcome(tab, 5);

            assertThat(visit.firstHint.contains("from the sides are missing")).isEqualTo(shopper.contains("impatient"));
        }
    }

    @Test
    @Execution(CONCURRENT)
    void inFirefox(@TempDir Path profile) throws Exception {
        Tab tab = Tab.of("seed=4", step -> {});
        checkOutcomeIn(Programs.firefox(tab.address(), profile), tab, 5);
    }

    @Test
    @Execution(CONCURRENT)
    void inWebKit() throws Exception {
        Tab tab = Tab.of("seed=8&brief", step -> {});
        checkOutcomeIn(Programs.webKit(tab.address()), tab, 3);
    }

    private static void checkOutcomeIn(Process browser, Tab tab, int pictures) throws Exception {
        try {
            checkOutcome(tab, pictures);
        } finally {
            Programs.end(browser);
        }
    }

    private static Visit checkOutcome(Tab tab, int pictures) throws Exception {
        Visit visit = GSON.fromJson(tab.outcome.get(5, TimeUnit.MINUTES), Visit.class);

        assertThat(visit.faults).as("what axe and the page's own checks found").isEmpty();
        assertThat(visit.views()).isGreaterThanOrEqualTo(3);
        assertThat(visit.errorMm()).isLessThan(0.4);
        assertThat(List.of(visit.heights, visit.stages))
                .as("sizes of the box, and places of the picture")
                .containsOnly(1);
        assertThat(visit.vibrations).isEqualTo(pictures);
        assertThat(visit.locks).as("wake locks still held").isZero();
        return visit;
    }

    private static Visit withoutBrowser(String shopper) {
        try {
            String script = SCRIPTS.resolve("rendered.js").toString();
            Process node = Programs.start("node", script, studioAddress, loopback(server.port()) + "/", shopper);
            return GSON.fromJson(node.inputReader().readLine(), Visit.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void serve(String path, String type, String answer) {
        shop.createContext(path, exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().add("Content-Type", type + "; charset=utf-8");
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(answer.getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    private static void hear(String path, Function<Tab, ThrowingConsumer<String>> listener) {
        shop.createContext(path, exchange -> {
            Tab tab = TABS.get(exchange.getRequestURI().getQuery());
            try (exchange) {
                listener.apply(tab)
                        .accept(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
                exchange.sendResponseHeaders(204, -1);
            } catch (Throwable problem) {
                tab.outcome.completeExceptionally(problem);
            }
        });
    }

    private static String loopback(int port) {
        return "http://127.0.0.1:" + port;
    }
}
