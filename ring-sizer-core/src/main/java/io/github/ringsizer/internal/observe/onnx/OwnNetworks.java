package io.github.ringsizer.internal.observe.onnx;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Loads the networks that were trained here. Their model cards and their training are in ring-sizer-models. They are small, and
 * a sizer may be built for each request, so each is loaded once and never freed.
 */
public final class OwnNetworks {
    private static final Logger LOG = LoggerFactory.getLogger(OwnNetworks.class);
    private static final Map<String, Inference> LOADED = new ConcurrentHashMap<>();

    private OwnNetworks() {}

    public static Inference named(String name) {
        return LOADED.computeIfAbsent(name, key -> open(weights(name)));
    }

    static byte[] weights(String name) {
        try (InputStream file = OwnNetworks.class.getResourceAsStream(name + ".onnx")) {
            return Objects.requireNonNull(file).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A sizer with a plug-in's landmarker must work where ONNX Runtime is excluded or cannot load. */
    private static Inference open(byte[] model) {
        try {
            return Runtimes.open(model);
        } catch (IllegalStateException | LinkageError unusable) {
            LOG.info("Running a network in plain Java, which is slower. {}", unusable.getMessage());
            return new JavaInference(model);
        }
    }
}
