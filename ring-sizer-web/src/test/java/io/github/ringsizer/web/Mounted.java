package io.github.ringsizer.web;

import java.net.InetAddress;
import java.time.Duration;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServer;

/** The servlet alone in Tomcat, under a context and a path. */
final class Mounted implements AutoCloseable {
    final Client client;
    private final WebServer tomcat;

    Mounted(RingSizerServlet servlet) {
        this(servlet, Duration.ofMinutes(1));
    }

    Mounted(RingSizerServlet servlet, Duration timeout) {
        TomcatServletWebServerFactory factory = new TomcatServletWebServerFactory("/shop", 0);
        factory.setAddress(InetAddress.getLoopbackAddress());
        factory.addConnectorCustomizers(
                connector -> connector.setProperty("connectionTimeout", "" + timeout.toMillis()));
        tomcat = factory.getWebServer(
                context -> context.addServlet("sizer", servlet).addMapping("/any/path/*"));
        tomcat.start();
        client = new Client(tomcat.getPort(), "/shop/any/path");
    }

    @Override
    public void close() {
        tomcat.stop();
        tomcat.destroy();
    }
}
