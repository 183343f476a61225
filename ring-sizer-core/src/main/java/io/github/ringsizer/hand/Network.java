package io.github.ringsizer.hand;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import io.github.ringsizer.internal.natives.Natives;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bytedeco.onnxruntime.global.onnxruntime;

/** One bundled ONNX network that takes a square picture. It runs on the calling thread. */
final class Network implements AutoCloseable {
    private final OrtEnvironment environment;
    private final OrtSession session;

    Network(String name) {
        Natives.load(onnxruntime.class);
        environment = OrtEnvironment.getEnvironment();
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            options.setIntraOpNumThreads(1);
            options.setInterOpNumThreads(1);
            options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR);
            session = environment.createSession(read(name), options);
        } catch (OrtException e) {
            throw new IllegalStateException("The model " + name + " did not load", e);
        }
    }

    /** The network's outputs, flattened, for what {@code window} shows. Beyond the frame it sees black. */
    List<float[]> run(Photo photo, Window window) {
        long[] shape = {1, 3, window.rows(), window.columns()};
        try (OnnxTensor input = OnnxTensor.createTensor(environment, planes(photo, window), shape);
                OrtSession.Result result = session.run(Map.of("image", input))) {
            List<float[]> outputs = new ArrayList<>();
            for (int i = 0; i < result.size(); i++) {
                FloatBuffer buffer = ((OnnxTensor) result.get(i)).getFloatBuffer();
                float[] values = new float[buffer.remaining()];
                buffer.get(values);
                outputs.add(values);
            }
            return outputs;
        } catch (OrtException e) {
            throw new IllegalStateException("A hand model failed to run", e);
        }
    }

    @Override
    public void close() {
        try {
            session.close();
        } catch (OrtException e) {
            throw new IllegalStateException("A hand model failed to close", e);
        }
    }

    private static FloatBuffer planes(Photo photo, Window window) {
        Patch patch = photo.sample(window);
        int area = window.columns() * window.rows();
        float[] planes = new float[3 * area];
        for (int row = 0; row < window.rows(); row++) {
            for (int column = 0; column < window.columns(); column++) {
                if (photo.contains(window.toPhoto(column, row))) {
                    for (int channel = 0; channel < 3; channel++) {
                        planes[channel * area + row * window.columns() + column] =
                                patch.level(column, row, channel) / 255;
                    }
                }
            }
        }
        return FloatBuffer.wrap(planes);
    }

    private static byte[] read(String name) {
        String resource = "META-INF/ring-sizer-models/" + name + ".onnx";
        try (InputStream stream = Network.class.getClassLoader().getResourceAsStream(resource)) {
            if (stream == null) {
                throw new IllegalStateException(
                        resource
                                + " is missing: add io.github.ringsizer:ring-sizer-models, or give the builder a HandLandmarker");
            }
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
