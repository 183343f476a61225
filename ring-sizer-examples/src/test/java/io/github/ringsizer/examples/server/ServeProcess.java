package io.github.ringsizer.examples.server;

import io.github.ringsizer.examples.cli.Main;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** {@code serve} in a JVM of its own, on loopback. */
public final class ServeProcess implements AutoCloseable {
    public final Process process;

    /** Where it listens, or else why it does not. */
    public final String firstLine;

    public ServeProcess(String... jvmOptions) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of(Main.class.getName(), "serve", "--port", "0"));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        firstLine = process.inputReader()
                .lines()
                .filter(line -> line.startsWith("Serving on ") || line.contains("heap"))
                .findFirst()
                .orElseThrow();
    }

    public URI address(String route) {
        return URI.create(firstLine.split(" ")[2] + route);
    }

    public HttpRequest upload(String route, byte[]... photos) {
        String head = "--cut\r\nContent-Disposition: form-data; name=\"a\"; filename=\"a\"\r\n\r\n";
        String form = Arrays.stream(photos)
                .map(photo -> head + new String(photo, StandardCharsets.ISO_8859_1) + "\r\n")
                .collect(Collectors.joining("", "", "--cut--\r\n"));
        return HttpRequest.newBuilder(address(route))
                .header("Content-Type", "multipart/form-data; boundary=cut")
                .timeout(Duration.ofMinutes(1))
                .POST(HttpRequest.BodyPublishers.ofString(form, StandardCharsets.ISO_8859_1))
                .build();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
