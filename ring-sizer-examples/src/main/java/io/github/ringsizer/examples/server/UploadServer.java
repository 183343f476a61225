package io.github.ringsizer.examples.server;

import io.github.ringsizer.web.RingSizerServlet;
import java.io.IOException;
import java.time.Duration;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Runs the servlet in Jetty, beside a page with the element. */
public final class UploadServer implements AutoCloseable {
    /** Enough for the largest queue, with some to spare for previews and refusals. */
    private static final int THREADS = 250;

    /** A load balancer drops idle connections after 60 s, and gets errors if the server does so first. */
    private static final Duration IDLE = Duration.ofSeconds(75);

    /** An upload that sends nothing for this long is ended. */
    private static final Duration STALLED = Duration.ofSeconds(20);

    /** Requests under way get this long to finish. Kubernetes kills a process 30 s after SIGTERM. */
    private static final Duration GRACE = Duration.ofSeconds(25);

    private final Server server = new Server(new QueuedThreadPool(THREADS));
    private final ServerConnector connector;

    /** Starts serving; port 0 takes a free one. */
    public UploadServer(RingSizerServlet servlet, String host, int port) throws IOException {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setIdleTimeout(STALLED.toMillis());
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(host);
        connector.setPort(port);
        connector.setIdleTimeout(IDLE.toMillis());
        connector.open();
        server.addConnector(connector);
        ServletContextHandler context = new ServletContextHandler();
        context.addServlet(new ServletHolder(servlet), "/*");
        ServletHolder page = new ServletHolder(new Page());
        Page.TYPES.keySet().forEach(path -> context.addServlet(page, path));
        context.addServlet(page, "");
        server.setHandler(new GracefulHandler(context));
        server.setErrorHandler(new JsonErrors());
        server.setStopTimeout(GRACE.toMillis());
        LifeCycle.start(server);
    }

    public int port() {
        return connector.getLocalPort();
    }

    /** Waits until the server stops. */
    public void join() throws InterruptedException {
        server.join();
    }

    /** Takes no more requests, and lets those under way finish. */
    @Override
    public void close() {
        LifeCycle.stop(server);
    }
}
