package io.github.ringsizer.examples.cli;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.server.UploadServer;
import io.github.ringsizer.web.RingSizerServlet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Starts the upload server. */
@Command(
        name = "serve",
        description = "Serves the capture page and the routes that measure.",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 110)
@SuppressWarnings("NullAway.Init")
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--host", description = "The address to listen on (default ${DEFAULT-VALUE}: this machine only).")
    private String host = "127.0.0.1";

    @Option(names = "--port", description = "The port (default ${DEFAULT-VALUE}).")
    private int port = 8080;

    @Option(names = "--workers", paramLabel = "N", description = "Photos measured at once (default: one a core).")
    private int workers = Math.min(64, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--queue",
            paramLabel = "N",
            description = "Further requests that may wait (default ${DEFAULT-VALUE}).")
    private int queue = 8;

    @Option(names = "--max-upload-bytes", paramLabel = "N", description = "The largest request (default 32 MiB).")
    private int maxUploadBytes = 32 << 20;

    @Option(
            names = "--allow-origin",
            paramLabel = "URL",
            split = ",",
            description = "Another site whose pages may call the server (default: none). Repeat it for more.")
    private List<String> allowedOrigins = new ArrayList<>();

    @Option(
            names = "--product",
            paramLabel = "NAME=TABLE",
            description = "A product's own chart, as for --chart. Repeat it for more.")
    private Map<String, Path> productCharts = Map.of();

    @Option(names = "--product-band", paramLabel = "NAME=MM", description = "A product's own band width.")
    private Map<String, Double> productBands = Map.of();

    @Mixin
    private SizingOptions sizing;

    @Mixin
    private SizerOptions options;

    @Mixin
    HelpOption help;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 0xFFFF) {
            throw new ParameterException(command.commandLine(), "--port must be from 0 to 65535, but is " + port);
        }
        try (RingSizer sizer = options.build(command, sizing::applyTo);
                UploadServer server = new UploadServer(servlet(sizer), host, port)) {
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            command.commandLine()
                    .getErr()
                    .printf(
                            Locale.ROOT,
                            "Serving on http://%s:%d/ (Ctrl+C stops it)%n",
                            host.contains(":") ? "[" + host + "]" : host,
                            server.port());
            server.join();
        }
        return 0;
    }

    private RingSizerServlet servlet(RingSizer sizer) {
        try {
            RingSizerServlet.Builder servlet = RingSizerServlet.builder(sizer);
            Stream.concat(productCharts.keySet().stream(), productBands.keySet().stream())
                    .distinct()
                    .forEach(name -> servlet.product(
                            name,
                            Optional.ofNullable(productBands.get(name))
                                    .map(sizer.ringFit()::withBandWidthMm)
                                    .orElse(sizer.ringFit()),
                            Optional.ofNullable(productCharts.get(name))
                                    .map(SizingOptions::readChart)
                                    .orElse(null)));
            return servlet.workers(workers)
                    .queue(queue)
                    .maxUploadBytes(maxUploadBytes)
                    .allowedOrigins(allowedOrigins)
                    .build();
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }
}
