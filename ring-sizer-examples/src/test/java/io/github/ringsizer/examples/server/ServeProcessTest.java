package io.github.ringsizer.examples.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.ringsizer.examples.Sample;
import io.github.ringsizer.examples.cli.Main;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ServeProcessTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void onTheSmallestHeapManyLargeFormsAreMeasuredOrTurnedAwayButNeverFail() throws IOException {
        try (ServeProcess server = new ServeProcess("-Xmx192m")) {
            // A JPEG may have anything after it.
            HttpRequest upload = server.upload("measure?overlay=true", Arrays.copyOf(Sample.jpeg(), 12 << 20));
            Supplier<CompletableFuture<Integer>> status =
                    () -> CLIENT.sendAsync(upload, HttpResponse.BodyHandlers.discarding())
                            .thenApply(HttpResponse::statusCode);

            assertThat(Stream.generate(status).limit(8).toList().stream().map(CompletableFuture::join))
                    .containsOnly(200, 503);
            assertThat(status.get().join()).isEqualTo(200);
        }
    }

    @Test
    void withAContainersDefaultHeapItSaysWhatToSet() throws Exception {
        try (ServeProcess server = new ServeProcess("-XX:MaxRAM=512m")) {
            assertThat(server.firstLine).contains("-Xmx192m");
            assertThat(server.process.waitFor()).isEqualTo(2);
        }
    }

    @Test
    void inA512MibContainerAHugeProgressiveJpegIsRefusedBeforeItIsDecoded() throws Exception {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam progressive = writer.getDefaultWriteParam();
        progressive.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        try (var output = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(output);
            writer.write(
                    null,
                    new IIOImage(new BufferedImage(8000, 6000, BufferedImage.TYPE_BYTE_GRAY), null, null),
                    progressive);
        }
        for (String[] limitAndAnswer : new String[][] {{"512m", "image_too_large"}, {"1g", "card_not_detected"}}) {
            try (ServeProcess server = new ServeProcess("-Xmx192m", "-XX:MaxRAM=" + limitAndAnswer[0])) {
                assertThat(CLIENT.send(
                                        server.upload("measure", file.toByteArray()),
                                        HttpResponse.BodyHandlers.ofString())
                                .body())
                        .contains(limitAndAnswer[1]);
            }
        }
    }

    @Test
    void jettysOwnErrorsAreJsonAndSigtermLetsTheWholeQueueFinish() throws Exception {
        // So many views take a cold server seconds, which is longer than Jetty waits for an idle connection.
        String part = "--cut\r\nContent-Type: image/jpeg\r\n\r\n"
                + new String(Sample.jpeg(), StandardCharsets.ISO_8859_1) + "\r\n";
        byte[] body = (part.repeat(3) + "--cut--").getBytes(StandardCharsets.ISO_8859_1);
        List<Socket> queued = new ArrayList<>();
        try (ServeProcess server = new ServeProcess("-XX:ActiveProcessorCount=1")) {
            assumeTrue(server.process.supportsNormalTermination());
            for (String request : List.of("GET /%zz", "POST /index.html", "GET /a/..%2f..")) {
                try (Socket socket = send(server, request + " HTTP/1.1\r\nHost: sizer\r\nConnection: close")) {
                    assertThat(answer(socket))
                            .startsWith("HTTP/1.1 4")
                            .contains("fail_reason")
                            .doesNotContain("<");
                }
            }
            for (int i = 0; i < 6; i++) {
                queued.add(send(
                        server,
                        "POST /views HTTP/1.1\r\nHost: sizer\r\nContent-Type: multipart/mixed; boundary=cut\r\nExpect: 100-continue\r\nContent-Length: "
                                + body.length));
                // This comes once the servlet reads the request.
                assertThat(queued.get(i).getInputStream().readNBytes(12))
                        .asString()
                        .endsWith("100");
            }
            for (Socket socket : queued) {
                socket.getOutputStream().write(body);
            }
            server.process.toHandle().destroy();

            for (Socket socket : queued) {
                try (socket) {
                    assertThat(answer(socket)).contains("HTTP/1.1 200", "\"ring_size\":{");
                }
            }
            assertThat(server.process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        }
    }

    @Test
    void aResultThatCannotBeWrittenIsNoSuccess() throws Exception {
        File full = new File("/dev/full");
        assumeTrue(full.exists());
        Process measuring = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "--input",
                        "../samples/hand.jpg")
                .redirectOutput(full)
                .start();

        assertThat(measuring.getErrorStream()).asString(StandardCharsets.UTF_8).contains("could not be written");
        assertThat(measuring.waitFor()).isEqualTo(3);
    }

    private static Socket send(ServeProcess server, String head) throws IOException {
        Socket socket = new Socket("127.0.0.1", server.address("").getPort());
        socket.getOutputStream().write((head + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private static String answer(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
