package io.github.ringsizer.internal.observe.onnx;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import io.github.ringsizer.internal.natives.LoadingThread;
import io.github.ringsizer.internal.natives.Natives;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bytedeco.javacpp.FloatPointer;

/** Inference on the application's {@code com.microsoft.onnxruntime:onnxruntime}. */
final class MicrosoftInference implements Inference {
    /** Shared with the application, so never closed here. */
    private final OrtEnvironment environment;

    private final OrtSession session;

    MicrosoftInference(byte[] model) {
        Natives.load(FloatPointer.class);
        environment = environment();
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            options.setIntraOpNumThreads(1);
            session = environment.createSession(model, options);
        } catch (OrtException e) {
            throw failed("load a network", e);
        }
    }

    @Override
    public List<float[]> run(float[] input, long[] shape) {
        // Given heap memory, ONNX Runtime would copy it to a direct buffer that only the collector frees.
        try (FloatPointer memory = new FloatPointer(input);
                OnnxTensor tensor = OnnxTensor.createTensor(environment, memory.asBuffer(), shape);
                OrtSession.Result results = session.run(Map.of(INPUT, tensor))) {
            List<float[]> outputs = new ArrayList<>();
            for (Map.Entry<String, OnnxValue> result : results) {
                FloatBuffer buffer = ((OnnxTensor) result.getValue()).getFloatBuffer();
                float[] values = new float[buffer.remaining()];
                buffer.get(values);
                outputs.add(values);
            }
            return outputs;
        } catch (OrtException e) {
            throw failed("run a network", e);
        }
    }

    @Override
    public void close() {
        try {
            session.close();
        } catch (OrtException e) {
            throw failed("free a network", e);
        }
    }

    private static OrtEnvironment environment() {
        try {
            return LoadingThread.call(OrtEnvironment::getEnvironment);
        } catch (LinkageError e) {
            throw new IllegalStateException(
                    "Ring Sizer shares the application's com.microsoft.onnxruntime:onnxruntime, which did not load. It needs a java.io.tmpdir that is writable and not mounted noexec.",
                    e);
        }
    }

    private static IllegalStateException failed(String action, Exception cause) {
        return new IllegalStateException("The application's ONNX Runtime could not " + action, cause);
    }
}
