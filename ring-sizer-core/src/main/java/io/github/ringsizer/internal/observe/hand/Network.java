package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.internal.natives.Natives;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.LongPointer;
import org.bytedeco.javacpp.PointerPointer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.onnxruntime.Env;
import org.bytedeco.onnxruntime.MemoryInfo;
import org.bytedeco.onnxruntime.RunOptions;
import org.bytedeco.onnxruntime.Session;
import org.bytedeco.onnxruntime.SessionOptions;
import org.bytedeco.onnxruntime.Value;
import org.bytedeco.onnxruntime.ValueVector;
import org.bytedeco.onnxruntime.global.onnxruntime;

/**
 * One bundled ONNX network that takes a square picture. It runs on the calling thread. It uses the preset's own API,
 * since the preset's module does not export {@code ai.onnxruntime}.
 */
@SuppressWarnings("try")
final class Network implements AutoCloseable {
    /** ONNX Runtime has one environment a process, which must outlive every session. */
    private static final class Environment {
        static final Env INSTANCE = new Env(onnxruntime.ORT_LOGGING_LEVEL_ERROR, "ring-sizer").retainReference();
    }

    private final Session session;
    private final String[] outputNames;

    Network(String name) {
        Natives.load(onnxruntime.class);
        byte[] model = read(name);
        try (PointerScope scope = new PointerScope()) {
            SessionOptions options = new SessionOptions();
            options.SetIntraOpNumThreads(1);
            session =
                    new Session(Environment.INSTANCE, new BytePointer(model), model.length, options).retainReference();
            outputNames = Arrays.stream(session.GetOutputNames().get())
                    .map(BytePointer::getString)
                    .toArray(String[]::new);
        }
    }

    /** The network's outputs, flattened, for what {@code window} shows. Beyond the frame it sees black. */
    List<float[]> run(Photo photo, Window window) {
        float[] planes = planes(photo, window);
        try (PointerScope scope = new PointerScope()) {
            MemoryInfo memory = MemoryInfo.CreateCpu(onnxruntime.OrtArenaAllocator, onnxruntime.OrtMemTypeDefault);
            LongPointer shape = new LongPointer(1L, 3L, window.rows(), window.columns());
            Value input = Value.CreateTensorFloat(
                    memory.asOrtMemoryInfo(), new FloatPointer(planes), planes.length, shape, shape.limit());
            ValueVector results = session.Run(
                    new RunOptions(),
                    new PointerPointer<>("image"),
                    input,
                    1,
                    new PointerPointer<>(outputNames),
                    outputNames.length);
            List<float[]> outputs = new ArrayList<>();
            for (Value result : results.get()) {
                float[] values = new float[(int) (result.GetTensorSizeInBytes() / Float.BYTES)];
                result.GetTensorMutableDataFloat().get(values);
                outputs.add(values);
            }
            return outputs;
        }
    }

    @Override
    public void close() {
        session.releaseReference();
    }

    private static float[] planes(Photo photo, Window window) {
        Patch patch = photo.sample(window);
        int area = window.columns() * window.rows();
        float[] planes = new float[3 * area];
        for (int row = 0; row < window.rows(); row++) {
            // The frame is convex, so each row lies within it over one stretch.
            int first = 0;
            int last = window.columns() - 1;
            while (first <= last && !photo.contains(window.toPhoto(first, row))) {
                first++;
            }
            while (first <= last && !photo.contains(window.toPhoto(last, row))) {
                last--;
            }
            for (int channel = 0; channel < 3; channel++) {
                int start = channel * area + row * window.columns();
                for (int column = first; column <= last; column++) {
                    planes[start + column] = patch.level(column, row, channel) * (1f / 255);
                }
            }
        }
        return planes;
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
