package io.github.ringsizer.examples.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.edge.EdgeMethod;
import io.github.ringsizer.edge.EdgeMethodUsed;
import io.github.ringsizer.edge.EdgeRefiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

class EdgeRefinerTest extends PluginContract<EdgeRefiner> {
    EdgeRefinerTest() {
        super(EdgeRefiner.class, RingSizerBuilder::edgeRefiner);
    }

    @Override
    Stream<Named<EdgeRefiner>> plugins() {
        return Stream.of(Named.of("default", EdgeRefiner.sobel()), Named.of("example", new HalfwayEdges()));
    }

    @Override
    void assertHeeded(EdgeRefiner plugin, SizingResult result) {
        assertThat(result.edgeMethodUsed()).contains(EdgeMethodUsed.SOBEL);
        assertThat(result.toJson()).contains("\"edge_method_used\":\"sobel\"");
    }

    /** Under the cast, the edges are too faint for {@code AUTO} to take them. */
    @Override
    RingSizerBuilder builder() {
        return super.builder().edgeMethod(EdgeMethod.SOBEL);
    }
}
