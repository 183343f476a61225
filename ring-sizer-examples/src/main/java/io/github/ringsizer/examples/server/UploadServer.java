package io.github.ringsizer.examples.server;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.Sample;
import io.github.ringsizer.size.RingFit;
import io.javalin.Javalin;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.function.BiFunction;

/** Serves the page, the sample and the routes that measure. */
public final class UploadServer implements AutoCloseable {
    /**
     * How much the server takes on.
     *
     * @param workers photos measured at once
     * @param queue further requests that may be uploading or waiting
     * @param maxBytes the largest request
     */
    public record Capacity(int workers, int queue, int maxBytes) {
        /** Every admitted request holds one of Jetty's 250 threads, and some must stay free for previews and refusals. */
        private static final int MOST_REQUESTS = 200;

        private static final int MOST_BYTES = 1 << 30;

        public Capacity {
            if (workers < 1
                    || queue < 0
                    || (long) workers + queue > MOST_REQUESTS
                    || maxBytes < 1
                    || maxBytes > MOST_BYTES) {
                throw new IllegalArgumentException("The server needs 1 or more workers, at most " + MOST_REQUESTS
                        + " with the queue, and a limit of up to 1 GiB, but got " + workers + " workers, a queue of "
                        + queue + " and " + maxBytes + " bytes");
            }
        }
    }

    private final Javalin app;

    /** Starts serving for a sizer with the default fit, to pages of its own origin alone. */
    public UploadServer(RingSizer sizer, String host, int port, Capacity capacity) {
        this(sizer, RingFit.defaults(), host, port, capacity, Origins.NONE);
    }

    /**
     * Starts serving; port 0 takes a free one. The sizer stays the caller's to close.
     *
     * @param fit the one that the sizer was built with, which a shopper's band and fit adjust
     */
    public UploadServer(RingSizer sizer, RingFit fit, String host, int port, Capacity capacity, Origins origins) {
        Routes routes = new Routes(sizer);
        Gate gate =
                new Gate(capacity.workers, capacity.queue, Runtime.getRuntime().maxMemory());
        BiFunction<UploadHandler.Route, Priority, Handler> handler =
                (route, priority) -> new UploadHandler(route, priority, sizer, gate, capacity.maxBytes);
        Map<String, Handler> posts = Map.of(
                "/measure", handler.apply(routes::measure, Priority.MEASUREMENT),
                "/views", handler.apply(routes::views, Priority.MEASUREMENT),
                "/size", handler.apply(new SizeRoute(sizer, fit), Priority.MEASUREMENT),
                "/preview", handler.apply(routes::preview, Priority.PREVIEW));
        app = Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.startup.showOldJavalinVersionWarning = false;
                    config.staticFiles.add("/web");
                    config.routes.before(context -> context.header(
                                    "Content-Security-Policy",
                                    "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'")
                            .header("X-Content-Type-Options", "nosniff")
                            .header("Cache-Control", "no-store"));
                    config.routes.get(
                            "/sample.jpg",
                            context -> context.contentType("image/jpeg").result(Sample.jpeg()));
                    config.routes.before(origins::admit);
                    posts.forEach((path, post) -> {
                        config.routes.post(path, post);
                        config.routes.options(path, context -> context.status(HttpStatus.NO_CONTENT));
                    });
                })
                .start(host, port);
    }

    public int port() {
        return app.port();
    }

    /** Waits until the server stops. */
    public void join() throws InterruptedException {
        app.jettyServer().server().join();
    }

    @Override
    public void close() {
        app.stop();
    }
}
