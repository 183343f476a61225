package io.github.ringsizer.examples.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.edge.FingerSegmenter;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

class FingerSegmenterTest extends PluginContract<FingerSegmenter> {
    FingerSegmenterTest() {
        super(FingerSegmenter.class, RingSizerBuilder::fingerSegmenter);
    }

    @Override
    Stream<Named<FingerSegmenter>> plugins() {
        return Stream.of(
                Named.of("default", (photo, hand, finger) -> Optional.empty()), Named.of("example", new SkinOnGreen()));
    }

    @Override
    void assertHeeded(FingerSegmenter plugin, SizingResult result) {
        assertThat(result.edgeMethodUsed().orElseThrow() == EdgeMethodUsed.MASK)
                .isEqualTo(plugin instanceof SkinOnGreen);
    }
}
