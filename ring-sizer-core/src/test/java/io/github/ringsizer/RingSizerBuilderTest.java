package io.github.ringsizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.ringsizer.edge.EdgeRefiner;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.testing.Fixtures;
import org.junit.jupiter.api.Test;

class RingSizerBuilderTest {
    @Test
    void settersNameTheOptionAndTheValue() {
        RingSizerBuilder builder = RingSizer.builder();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.sobelKernelSize(4))
                .withMessageContainingAll("sobelKernelSize", "4");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.sobelThreshold(-1))
                .withMessageContainingAll("sobelThreshold", "-1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.pixelsPerCm(Double.NaN))
                .withMessageContainingAll("pixelsPerCm", "NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.focalLength35mm(4.2))
                .withMessageContainingAll("focalLength35mm", "4.2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.fingerHeightRatio(14))
                .withMessageContainingAll("fingerHeightRatio", "14");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PhotoLimits.defaults().withMaxBytes(0))
                .withMessageContaining("maxBytes");
        assertThatThrownBy(() -> builder.finger(null))
                .isInstanceOf(NullPointerException.class)
                .hasMessage("finger");
    }

    @Test
    void buildRefusesAnOptionThatWouldHaveNoEffect() {
        assertThatThrownBy(() ->
                        RingSizer.builder().pixelsPerCm(100).focalLength35mm(26).build())
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("pixelsPerCm");
        assertThatThrownBy(() -> RingSizer.builder()
                        .edgeRefiner(EdgeRefiner.sobel())
                        .subpixel(false)
                        .build())
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("subpixel");
    }

    @Test
    void aBuiltSizerIgnoresLaterChangesToItsBuilder() {
        RingSizerBuilder builder = Fixtures.truthful().finger(Finger.RING);
        try (RingSizer sizer = builder.build()) {
            builder.finger(Finger.PINKY);

            assertThat(sizer.measure(Fixtures.SCENE.jpeg()).finger()).isEqualTo(Finger.RING);
        }
    }
}
