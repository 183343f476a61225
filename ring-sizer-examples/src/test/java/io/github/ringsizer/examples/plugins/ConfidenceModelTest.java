package io.github.ringsizer.examples.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.confidence.ConfidenceModel;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

class ConfidenceModelTest extends PluginContract<ConfidenceModel> {
    ConfidenceModelTest() {
        super(ConfidenceModel.class, RingSizerBuilder::confidenceModel);
    }

    @Override
    Stream<Named<ConfidenceModel>> plugins() {
        return Stream.of(Named.of("default", ConfidenceModel.weighted()), Named.of("example", new WeakestLink()));
    }

    @Override
    void assertHeeded(ConfidenceModel plugin, SizingResult result) {
        double measurement = (1.5 - 10 * result.uncertaintyCm().orElseThrow()) / (1.5 - 0.35);

        // The other scores are higher here, so only their least stays at or below that of the interval.
        assertThat(result.confidence().orElseThrow() <= measurement + 1e-9).isEqualTo(plugin instanceof WeakestLink);
    }
}
