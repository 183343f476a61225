package io.github.ringsizer.internal.observe.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class JavaInferenceTest {
    @Test
    void itAgreesWithOnnxRuntimeOnTheEdgeNetwork() {
        byte[] model = OwnNetworks.weights("finger_edges");
        long[] shape = {1, 4, 128, 128};
        float[] input = new float[4 * 128 * 128];
        Random random = new Random(1);
        for (int i = 0; i < input.length; i++) {
            input[i] = random.nextFloat() - 0.5f;
        }

        try (Inference runtime = Runtimes.open(model)) {
            assertThat(new JavaInference(model).run(input, shape).get(0))
                    .containsExactly(runtime.run(input, shape).get(0), within(1e-3f));
        }
    }
}
