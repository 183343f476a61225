package io.github.ringsizer.internal.observe.onnx;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The edge network's weights. Its model card and its training are in ring-sizer-models. */
public final class EdgeModel {
    /** Our own landmarker has loaded ONNX Runtime anyway, so it holds the edge network too, for every sizer that shares it. */
    public interface Holder {
        Inference edgeModel();
    }

    private static final class InJava {
        static final Inference SHARED = new JavaInference(weights());
    }

    private EdgeModel() {}

    public static Inference open() {
        return Runtimes.open(weights());
    }

    /** A plug-in's landmarker must work without ONNX Runtime, so beside one the network runs in plain Java. */
    public static Inference beside(Object landmarker) {
        return landmarker instanceof Holder own ? own.edgeModel() : InJava.SHARED;
    }

    static byte[] weights() {
        try (InputStream file = EdgeModel.class.getResourceAsStream("finger_edges.onnx")) {
            return Objects.requireNonNull(file).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
