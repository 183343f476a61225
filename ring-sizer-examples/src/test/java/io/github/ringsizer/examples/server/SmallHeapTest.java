package io.github.ringsizer.examples.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.examples.Sample;
import io.github.ringsizer.examples.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
    @Test
    void manyLargeFormsAreMeasuredOrTurnedAwayButNeverFail() throws IOException {
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "serve",
                        "--port",
                        "0")
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = server.inputReader()) {
            String address = output.lines()
                    .filter(line -> line.startsWith("Serving on "))
                    .findFirst()
                    .orElseThrow()
                    .split(" ")[2];
            // A JPEG may have anything after it.
            String photo = new String(Arrays.copyOf(Sample.jpeg(), 12 << 20), StandardCharsets.ISO_8859_1);
            HttpRequest upload = HttpRequest.newBuilder(URI.create(address + "measure?overlay=true"))
                    .header("Content-Type", "multipart/form-data; boundary=cut")
                    .timeout(Duration.ofMinutes(1))
                    .POST(HttpRequest.BodyPublishers.ofString(
                            "--cut\r\nContent-Disposition: form-data; name=\"a\"; filename=\"a\"\r\n\r\n" + photo
                                    + "\r\n--cut--\r\n",
                            StandardCharsets.ISO_8859_1))
                    .build();
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            Supplier<CompletableFuture<Integer>> status =
                    () -> client.sendAsync(upload, HttpResponse.BodyHandlers.discarding())
                            .thenApply(HttpResponse::statusCode);

            assertThat(Stream.generate(status).limit(8).toList().stream().map(CompletableFuture::join))
                    .containsOnly(200, 503);
            assertThat(status.get().join()).isEqualTo(200);
        } finally {
            server.destroyForcibly();
        }
    }
}
