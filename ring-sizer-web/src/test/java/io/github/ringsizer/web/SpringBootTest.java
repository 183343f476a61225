package io.github.ringsizer.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.confidence.ConfidenceModel;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.size.RingFit;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;

class SpringBootTest {
    @EnableAutoConfiguration
    static class Bare {}

    @EnableAutoConfiguration
    static class WithPlugins {
        @Bean
        ConfidenceModel unsure() {
            return evidence -> 0.7;
        }

        @Bean
        ResultHandler store() {
            return (result, request) -> "stored";
        }

        @Bean
        MeterRegistry meters() {
            return new SimpleMeterRegistry();
        }
    }

    @EnableAutoConfiguration
    static class WithOwnSizer {
        @Bean
        RingSizer own() {
            return RingSizer.builder().handLandmarker(photo -> List.of()).build();
        }
    }

    @Test
    void theDependencyAloneMeasuresAPhonesPhotoWithNoDisk() {
        // Spring's own limit is 1 MB, and it would fail on a folder that cannot exist.
        try (var shop = start(
                Bare.class,
                "spring.servlet.multipart.location="
                        + Path.of("pom.xml", "none").toAbsolutePath())) {
            Client client = client(shop, "/ring-sizer");

            assertThat(client.get("/health").statusCode()).isEqualTo(200);
            assertThat(client.post("/measure", Client.FORM, Client.form(Arrays.copyOf(Client.SAMPLE, 12 << 20)))
                            .body())
                    .isEqualTo(
                            shop.getBean(RingSizer.class).measure(Client.SAMPLE).toJson());
        }
    }

    @Test
    void propertiesAndBeansSetItUp() {
        try (var shop = start(
                WithPlugins.class,
                "ring-sizer.path=fitting/",
                "ring-sizer.max-upload-bytes=1000000",
                "ring-sizer.fit.json="
                        + RingFit.defaults().withMeasuredGirth(-0.1, 0.2).toJson(),
                "ring-sizer.fit.band-width-mm=6",
                "ring-sizer.fit.fingers.ring.allowance-mm=0.1",
                "ring-sizer.fit.fingers.ring.spread-mm=0.3",
                "ring-sizer.products.smart-ring.chart[0].label=Nine",
                "ring-sizer.products.smart-ring.chart[0].inner-diameter-mm=19",
                "ring-sizer.chart[0].label=M",
                "ring-sizer.chart[0].inner-diameter-mm=18",
                "ring-sizer.chart[1].label=L",
                "ring-sizer.chart[1].inner-diameter-mm=20")) {
            Client client = client(shop, "/fitting");
            MeterRegistry meters = shop.getBean(MeterRegistry.class);

            assertThat(shop.getBean(RingSizer.class).ringFit())
                    .isEqualTo(RingFit.defaults()
                            .withMeasuredGirth(-0.1, 0.2)
                            .withBandWidthMm(6)
                            .withFinger(Finger.RING, 0.1, 0.3));
            assertThat(client.post("/measure", Client.SAMPLE).body())
                    .contains("\"confidence\":0.7", "\"best\":\"M\"", "\"reference\":\"stored\"");
            assertThat(client.post(
                                    "/size?product=smart-ring",
                                    shop.getBean(RingSizer.class)
                                            .measure(Client.SAMPLE)
                                            .toJson()
                                            .getBytes(StandardCharsets.UTF_8))
                            .body())
                    .contains("Nine");
            assertThat(client.post("/views", new byte[1_000_001]).statusCode()).isEqualTo(413);
            assertThat(meters.get("ringsizer.results")
                            .tags("route", "measure", "outcome", "medium")
                            .counter()
                            .count())
                    .isEqualTo(1);
            assertThat(meters.get("ringsizer.results")
                            .tags("route", "views", "outcome", "image_too_large")
                            .counter()
                            .count())
                    .isEqualTo(1);
            assertThat(meters.get("ringsizer.stage")
                            .tags("stage", "card")
                            .timer()
                            .count())
                    .isEqualTo(1);
        }
    }

    @Test
    void springMvcMayHaveAPathOfItsOwn() {
        try (var shop = start(Bare.class, "spring.mvc.servlet.path=/shop")) {
            assertThat(client(shop, "/ring-sizer")
                            .post("/measure", "multipart/mixed; boundary=cut", Client.form(Client.SAMPLE))
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void anIdeKnowsTheProperties() throws IOException {
        assertThat(Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json")))
                .contains("ring-sizer.enabled", "ring-sizer.fit.band-width-mm", "one a core");
    }

    @Test
    void theApplicationsOwnSizerWins() {
        try (var shop = start(WithOwnSizer.class)) {
            assertThat(shop.getBeanNamesForType(RingSizer.class)).containsExactly("own");
            assertThat(client(shop, "/ring-sizer")
                            .post("/measure", Client.SAMPLE)
                            .body())
                    .contains("hand_not_detected");
        }
    }

    private static ConfigurableApplicationContext start(Class<?> application, String... properties) {
        return new SpringApplicationBuilder(application)
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "spring.main.banner-mode=off",
                        "logging.level.root=warn")
                .properties(properties)
                .run();
    }

    private static Client client(ConfigurableApplicationContext shop, String path) {
        return new Client(shop.getEnvironment().getProperty("local.server.port", Integer.class), path);
    }
}
