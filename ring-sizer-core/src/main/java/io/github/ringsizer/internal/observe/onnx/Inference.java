package io.github.ringsizer.internal.observe.onnx;

import java.util.List;

/** A model loaded into ONNX Runtime. It runs on the calling thread, and may be called from several at once. */
public interface Inference extends AutoCloseable {
    /** What both networks call their input. */
    String INPUT = "image";

    /** The model's outputs, flattened, in the order it declares them. */
    List<float[]> run(float[] input, long[] shape);

    @Override
    void close();
}
