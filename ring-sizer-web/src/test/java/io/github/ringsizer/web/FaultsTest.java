package io.github.ringsizer.web;

import static io.github.ringsizer.web.Client.SAMPLE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.photo.PhotoLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clients that stall, send too much or send something odd. */
class FaultsTest {
    private static final int LIMIT = 1_000_000;
    private static final RingSizer SIZER = RingSizer.builder()
            .limits(PhotoLimits.defaults().withMediaTypes(List.of("image/jpeg")))
            .build();
    private static final Mounted SERVER =
            new Mounted(RingSizerServlet.builder(SIZER).maxUploadBytes(LIMIT).build());

    @AfterAll
    static void stop() {
        SERVER.close();
        SIZER.close();
    }

    @Test
    void aPhotoIsMeasuredBehindFortyStalledUploads() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 40; i++) {
                String length = i % 2 == 0 ? "Content-Length: " + LIMIT : "Transfer-Encoding: chunked";
                stalled.add(begin(SERVER, "/measure", "Expect: 100-continue\r\n" + length));
                assertThat(new String(stalled.get(i).getInputStream().readNBytes(12), ISO_8859_1))
                        .endsWith("100");
                stalled.get(i).getOutputStream().write("ff\r\nab".getBytes(ISO_8859_1));
            }

            assertThat(SERVER.client
                            .send(SERVER.client
                                    .request("/measure")
                                    .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(SAMPLE))))
                            .join()
                            .statusCode())
                    .isEqualTo(200);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    void aStalledUploadTimesOutInJson() throws IOException {
        try (Mounted server = new Mounted(
                        RingSizerServlet.builder(SIZER)
                                .watchdog(new Watchdog(Duration.ofMillis(100)))
                                .build(),
                        Duration.ofSeconds(2));
                Socket socket = begin(server, "/measure", "Content-Length: 9")) {
            assertThat(answer(socket))
                    .startsWith("HTTP/1.1 408")
                    .contains("upload_timed_out")
                    .doesNotContain("html");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"413 /measure", "400 /measure?finger=none", "404 /other", "405 /health"})
    void aClientThatSendsEverythingFirstStillReadsItsRefusal(String expected) throws IOException {
        byte[] body = new byte[30 * LIMIT];
        try (Socket socket =
                begin(SERVER, expected.substring(4), "Expect: 100-continue\r\nContent-Length: " + body.length)) {
            socket.getOutputStream().write(body);

            assertThat(answer(socket))
                    .contains("HTTP/1.1 " + expected.substring(0, 3))
                    .doesNotContain("html");
        }
    }

    @Test
    void aMixedMultipartBodyIsReadLikeAForm() {
        String body = "--cut\r\nContent-Type: image/jpeg\r\n\r\n" + new String(SAMPLE, ISO_8859_1) + "\r\n--cut--\r\n";

        assertThat(SERVER.client
                        .post("/measure", "multipart/mixed; boundary=cut", body.getBytes(ISO_8859_1))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aFormatThatTheShopDoesNotWantIsNeitherInvitedNorDecoded() throws IOException {
        byte[] heic = Files.readAllBytes(Path.of("../ring-sizer-core/src/test/resources/sample.heic"));

        assertThat(SERVER.client.get("/health").body()).contains("[\"image/jpeg\"]");
        assertThat(SERVER.client.post("/measure", heic).body()).contains("image/heic are not allowed");
    }

    @Test
    void whenTheHeapIsFullOneBodyGivesWayToAnother() {
        Gate gate = new Gate(1, 1, 1 << 30, new Memory(192L << 20, 512L << 20));
        int half = gate.roomForOneUpload() / 2;

        assertThat(List.of(
                        gate.tryHold(half, 0), gate.tryHold(half, 0), gate.tryHold(9, half), gate.tryHold(half, half)))
                .containsExactly(true, true, false, true);
    }

    private static Socket begin(Mounted server, String route, String headers) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.client.port());
        socket.getOutputStream()
                .write(("POST " + server.client.mountedAt() + route + " HTTP/1.1\r\nHost: shop\r\nConnection: close\r\n"
                                + headers + "\r\n\r\n")
                        .getBytes(ISO_8859_1));
        return socket;
    }

    private static String answer(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }
}
