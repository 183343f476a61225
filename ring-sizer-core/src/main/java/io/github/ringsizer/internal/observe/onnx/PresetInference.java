package io.github.ringsizer.internal.observe.onnx;

import io.github.ringsizer.internal.natives.Natives;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.LongPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.PointerPointer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.onnxruntime.Env;
import org.bytedeco.onnxruntime.MemoryInfo;
import org.bytedeco.onnxruntime.OrtMemoryInfo;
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

    /** ONNX's field numbers. The presets of 1.5.11 and 1.5.13 have no common way to ask for the outputs' names. */
    private static final int GRAPH = 7;

    private static final int GRAPH_OUTPUT = 12;
    private static final int NAME = 1;

    private final Session session;

    // JavaCPP takes a global lock for each allocation, so whatever calls can share is made once.
    private final OrtMemoryInfo memory;
    private final RunOptions runOptions;
    private final PointerPointer<BytePointer> inputNames;
    private final PointerPointer<BytePointer> outputNames;
    private final List<Pointer> owned = new ArrayList<>();

    PresetInference(byte[] model) {
        Natives.load(onnxruntime.class);
        requireOwnLibrary();
        try (PointerScope scope = new PointerScope()) {
            SessionOptions options = new SessionOptions();
            options.SetIntraOpNumThreads(1);
            session = keep(new Session(Environment.INSTANCE, new BytePointer(model), model.length, options));
            memory = keep(MemoryInfo.CreateCpu(onnxruntime.OrtArenaAllocator, onnxruntime.OrtMemTypeDefault))
                    .asOrtMemoryInfo();
            runOptions = keep(new RunOptions());
            inputNames = names(Stream.of(INPUT));
            outputNames = names(new Proto(ByteBuffer.wrap(model))
                    .messages(GRAPH).get(0).messages(GRAPH_OUTPUT).stream()
                            .map(output -> output.texts(NAME).get(0)));
        }
    }

    @Override
    public List<float[]> run(float[] input, long[] shape) {
        try (PointerScope scope = new PointerScope()) {
            Value tensor = Value.CreateTensorFloat(
                    memory, new FloatPointer(input), input.length, new LongPointer(shape), shape.length);
            ValueVector results = session.Run(runOptions, inputNames, tensor, 1, outputNames, outputNames.capacity());
            List<float[]> outputs = new ArrayList<>();
            for (Value result : results.get()) {
                float[] values =
                        new float[(int) result.GetTensorTypeAndShapeInfo().GetElementCount()];
                result.GetTensorMutableDataFloat().get(values);
                outputs.add(values);
            }
            return outputs;
        }
    }

    @Override
    public void close() {
        owned.forEach(Pointer::releaseReference);
    }

    private PointerPointer<BytePointer> names(Stream<String> names) {
        return keep(new PointerPointer<>(
                names.map(name -> keep(new BytePointer(name))).toArray(BytePointer[]::new)));
    }

    private <P extends Pointer> P keep(P pointer) {
        owned.add(pointer.retainReference());
        return pointer;
    }

    /** The dynamic linker binds the preset to any ONNX Runtime already loaded, and an older one returns a null API. */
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
