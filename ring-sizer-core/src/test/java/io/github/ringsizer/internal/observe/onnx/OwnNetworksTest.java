package io.github.ringsizer.internal.observe.onnx;

import static io.github.ringsizer.testing.Fixtures.SCENE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ringsizer.RingSizer;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Hand;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class OwnNetworksTest {
    /** Measures the easy scene with its true landmarks, in whichever class loader loads it. */
    public static final class Measuring implements BiFunction<byte[], List<double[]>, Double> {
        @Override
        public Double apply(byte[] photo, List<double[]> landmarks) {
            Hand hand = Hand.of(
                    landmarks.stream().map(xy -> new Point(xy[0], xy[1])).toList(), 1);
            try (RingSizer sizer =
                    RingSizer.builder().handLandmarker(any -> List.of(hand)).build()) {
                return 10 * sizer.measure(photo).fingerOuterDiameterCm().orElseThrow();
            }
        }
    }

    @Test
    void theyRunOnOnnxRuntimeWhereItIsThere() {
        assertThat(OwnNetworks.named("finger_edges")).isInstanceOf(GuardedInference.class);
    }

    @Test
    @SuppressWarnings("unchecked")
    void aLandmarkerOfOnesOwnGivesTheSameWidthWithoutOnnxRuntime() throws Exception {
        List<double[]> landmarks = SCENE.hand().landmarks().stream()
                .map(point -> new double[] {point.x(), point.y()})
                .toList();
        ClassLoader others = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.contains(".onnxruntime.") || name.startsWith("io.github.ringsizer.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };
        URL[] ours = {
            Path.of("target/classes").toUri().toURL(),
            Path.of("target/test-classes").toUri().toURL()
        };

        try (URLClassLoader loader = new URLClassLoader(ours, others)) {
            var without = (BiFunction<byte[], List<double[]>, Double>)
                    loader.loadClass(Measuring.class.getName()).getConstructor().newInstance();

            assertThat(without.apply(SCENE.jpeg(), landmarks))
                    .isCloseTo(new Measuring().apply(SCENE.jpeg(), landmarks), within(0.005));
        }
    }
}
