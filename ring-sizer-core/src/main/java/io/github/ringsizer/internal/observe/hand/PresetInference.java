package io.github.ringsizer.internal.observe.hand;

import io.github.ringsizer.internal.natives.Natives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.LongPointer;
import org.bytedeco.javacpp.Pointer;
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
 * Inference on JavaCPP's build of ONNX Runtime. It uses the preset's own API, since the preset's module does not export
 * {@code ai.onnxruntime}.
 */
@SuppressWarnings("try")
final class PresetInference implements Inference {
    /**
     * ONNX Runtime has one environment a process. It is never freed: that lets a provider's library unload, and loading
     * it again after a redeploy crashes the JVM.
     */
    private static final class Environment {
        static final Env INSTANCE = new Env(onnxruntime.ORT_LOGGING_LEVEL_ERROR, "ring-sizer").retainReference();
    }

    private final Session session;
    private final String[] outputNames;

    PresetInference(byte[] model) {
        Natives.load(onnxruntime.class);
        requireOwnLibrary();
        try (PointerScope scope = new PointerScope()) {
            SessionOptions options = new SessionOptions();
            options.SetIntraOpNumThreads(1);
            session = new Session(Environment.INSTANCE, new BytePointer(model), model.length, options);
            outputNames = Arrays.stream(session.GetOutputNames().get())
                    .map(BytePointer::getString)
                    .toArray(String[]::new);
            session.retainReference();
        }
    }

    @Override
    public List<float[]> run(float[] input, long[] shape) {
        try (PointerScope scope = new PointerScope()) {
            MemoryInfo memory = MemoryInfo.CreateCpu(onnxruntime.OrtArenaAllocator, onnxruntime.OrtMemTypeDefault);
            Value tensor = Value.CreateTensorFloat(
                    memory.asOrtMemoryInfo(),
                    new FloatPointer(input),
                    input.length,
                    new LongPointer(shape),
                    shape.length);
            ValueVector results = session.Run(
                    new RunOptions(),
                    new PointerPointer<>(INPUT),
                    tensor,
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

    /** The system binds the preset to any ONNX Runtime already loaded. An older one offers it no API to call. */
    private static void requireOwnLibrary() {
        try (PointerScope scope = new PointerScope()) {
            if (Pointer.isNull(onnxruntime.GetApi())) {
                throw new IllegalStateException(
                        "ONNX Runtime "
                                + onnxruntime.GetVersionString().getString()
                                + " is already loaded in this process, by code that Ring Sizer cannot see. Put com.microsoft.onnxruntime:onnxruntime in Ring Sizer's class loader, ahead of org.bytedeco:onnxruntime or in its place.");
            }
        }
    }
}
