package io.github.ringsizer.examples.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.ringsizer.examples.Sample;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
    void sigtermLetsAMeasurementFinish() throws Exception {
        byte[] photo = Sample.jpeg();
        try (ServeProcess server = new ServeProcess();
                Socket socket = new Socket("127.0.0.1", server.address("").getPort())) {
            assumeTrue(server.process.supportsNormalTermination());
            BufferedReader answer =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            socket.getOutputStream()
                    .write(
                            "POST /measure?finger=all&overlay=true HTTP/1.1\r\nHost: sizer\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n"
                                    .formatted(photo.length)
                                    .getBytes(StandardCharsets.UTF_8));
            // This comes once the servlet has admitted the request.
            assertThat(answer.readLine()).contains("100");
            socket.getOutputStream().write(photo);
            server.process.toHandle().destroy();

            assertThat(answer.lines().collect(Collectors.joining("\n")))
                    .contains("HTTP/1.1 200", "\"finger\":\"pinky\"");
            assertThat(server.process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        }
    }
}
