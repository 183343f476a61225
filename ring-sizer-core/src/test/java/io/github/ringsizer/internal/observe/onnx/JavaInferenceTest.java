package io.github.ringsizer.internal.observe.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaInferenceTest {
    @ParameterizedTest
    @CsvSource({
        "finger_edges,5,128,128",
        "card_outline,4,80,112",
        "card_outline,4,176,16",
        "ring_holes,4,96,96",
        "ring_waist,7,64,48"
    })
    void itAgreesWithOnnxRuntime(String network, int planes, int rows, int columns) {
        byte[] model = OwnNetworks.weights(network);
        long[] shape = {1, planes, rows, columns};
        float[] input = new float[planes * rows * columns];
        Random random = new Random(1);
        for (int i = 0; i < input.length; i++) {
            input[i] = random.nextFloat() - 0.5f;
        }

        try (Inference runtime = Runtimes.open(model)) {
            float[] ours = new JavaInference(model).run(input, shape).get(0);
            float[] theirs = runtime.run(input, shape).get(0);
            assertThat(ours).hasSameSizeAs(theirs);
            for (int i = 0; i < ours.length; i++) {
                assertThat(ours[i]).isCloseTo(theirs[i], within(1e-3f));
            }
        }
    }
}
