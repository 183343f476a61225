package io.github.ringsizer.examples.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.SizingResult;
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
        assertThat(JsonParser.parseString(result.toJson())
                        .getAsJsonObject()
                        .get("edge_method_used")
                        .getAsString())
                .isEqualTo("sobel");
    }
}
