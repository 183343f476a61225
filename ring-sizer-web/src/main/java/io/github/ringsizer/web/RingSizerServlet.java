package io.github.ringsizer.web;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.size.RingFit;
import io.github.ringsizer.size.SizeChart;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Serves the routes that measure, {@code /health} and {@code /ring-sizer.js}. Map it to any path that ends in {@code /*}, and give it no
 * multipart configuration: it reads uploads itself, so that they never touch the disk.
 */
@SuppressWarnings("serial")
public final class RingSizerServlet extends HttpServlet {
    private final transient @Nullable Builder given;
    private transient volatile @Nullable Site site;

    /** For {@code web.xml}: builds a sizer with the default options, and closes it. Init parameters are named as in Spring Boot. */
    public RingSizerServlet() {
        given = null;
    }

    private RingSizerServlet(Builder given) {
        this.given = given;
        site = given.site();
    }

    /**
     * {@return a builder with the default limits}
     *
     * @param sizer stays the caller's to close, after the servlet is destroyed
     */
    public static Builder builder(RingSizer sizer) {
        return new Builder(sizer);
    }

    @Override
    public void init() {
        if (given == null) {
            RingSizer sizer = RingSizer.builder().build();
            try {
                Builder own = builder(sizer);
                parameter("workers").map(Integer::valueOf).ifPresent(own::workers);
                parameter("queue").map(Integer::valueOf).ifPresent(own::queue);
                parameter("max-upload-bytes").map(Integer::valueOf).ifPresent(own::maxUploadBytes);
                parameter("allowed-origins").ifPresent(origins -> own.allowedOrigins(List.of(origins.split(",", -1))));
                site = own.site();
            } catch (RuntimeException e) {
                sizer.close();
                throw e;
            }
        }
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Objects.requireNonNull(site, "The servlet was not initialised").serve(request, response);
    }

    @Override
    public void destroy() {
        Site own = site;
        if (given == null && own != null) {
            own.sizer().close();
        }
    }

    private Optional<String> parameter(String name) {
        return Optional.ofNullable(getInitParameter(name)).map(String::strip);
    }

    /** The servlet's settings. Not safe to share between threads. */
    public static final class Builder {
        private final RingSizer sizer;
        private final Map<String, Product> products = new HashMap<>();
        private int workers = Math.min(64, Runtime.getRuntime().availableProcessors());
        private int queue = 8;
        private int maxUploadBytes = 32 << 20;
        private Origins origins = new Origins(List.of());
        private ResultHandler handler = (result, request) -> null;
        private Meters meters = new Meters() {};
        private Watchdog watchdog = Watchdog.USUAL;

        private Builder(RingSizer sizer) {
            this.sizer = Objects.requireNonNull(sizer, "sizer");
        }

        /**
         * {@return this builder, with so many photos measured at once; the default is one a core, or what the heap allows}
         *
         * @param count at least 1
         */
        public Builder workers(int count) {
            workers = count;
            return this;
        }

        /**
         * {@return this builder, with so many further measurements waiting before the next gets 503; the default is 8}
         *
         * @param count at most 200 together with the workers
         */
        public Builder queue(int count) {
            queue = count;
            return this;
        }

        /**
         * {@return this builder, with a limit on a request's size; the default is 32 MiB, or what the heap allows}
         *
         * @param bytes up to 1 GiB
         */
        public Builder maxUploadBytes(int bytes) {
            maxUploadBytes = bytes;
            return this;
        }

        /**
         * {@return this builder, with other sites whose pages may call the routes; the default is none}
         *
         * @param allowed each like {@code https://shop.example}, which may also send cookies, or {@code *} for any site without cookies
         * @throws IllegalArgumentException if one is no origin
         */
        public Builder allowedOrigins(List<String> allowed) {
            origins = new Origins(allowed);
            return this;
        }

        /**
         * {@return this builder, with one more ring that {@code /size} and the element's {@code product} attribute can name}
         *
         * @param name as pages will write it
         * @param fit the ring's own, such as {@code sizer.ringFit().withBandWidthMm(8)}
         * @param chart the sizes in which it is sold, or null for the sizer's
         * @throws IllegalArgumentException if the name is blank or taken
         */
        public Builder product(String name, RingFit fit, @Nullable SizeChart chart) {
            Product product = new Product(Objects.requireNonNull(fit, "fit"), Optional.ofNullable(chart));
            if (name.isBlank() || products.putIfAbsent(name, product) != null) {
                throw new IllegalArgumentException("The product's name \"" + name + "\" is blank or taken");
            }
            return this;
        }

        /**
         * {@return this builder, with the shop's receiver of results}
         *
         * @param resultHandler called from many threads at once
         */
        public Builder resultHandler(ResultHandler resultHandler) {
            handler = Objects.requireNonNull(resultHandler, "resultHandler");
            return this;
        }

        /**
         * {@return this builder, counting results and timing stages; only this method needs Micrometer on the class path}
         *
         * @param registry the application's
         */
        public Builder meterRegistry(MeterRegistry registry) {
            meters = MicrometerMeters.in(registry);
            return this;
        }

        /**
         * {@return the servlet, ready to measure}
         *
         * @throws IllegalArgumentException if a limit is out of range
         * @throws IllegalStateException if the heap is too small to measure a photo; the message says what to set
         */
        public RingSizerServlet build() {
            return new RingSizerServlet(this);
        }

        Builder watchdog(Watchdog other) {
            watchdog = other;
            return this;
        }

        private Site site() {
            Gate gate = new Gate(workers, queue, maxUploadBytes, Memory.ofThisProcess());
            return new Site(
                    sizer,
                    origins,
                    new UploadHandler(sizer, Map.copyOf(products), gate, watchdog, handler, meters),
                    Script.load());
        }
    }
}
