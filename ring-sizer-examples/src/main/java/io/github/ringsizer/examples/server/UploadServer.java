package io.github.ringsizer.examples.server;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.Sample;
import io.javalin.Javalin;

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
        /** Every admitted request holds one of Jetty's 250 threads, and some must stay free to turn others away. */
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

    /** Starts serving; port 0 takes a free one. The sizer stays the caller's to close. */
    public UploadServer(RingSizer sizer, String host, int port, Capacity capacity) {
        Routes routes = new Routes(sizer);
        Gate gate =
                new Gate(capacity.workers, capacity.queue, Runtime.getRuntime().maxMemory());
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
                    config.routes.post("/measure", new UploadHandler(routes::measure, sizer, gate, capacity.maxBytes));
                    config.routes.post("/views", new UploadHandler(routes::views, sizer, gate, capacity.maxBytes));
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
