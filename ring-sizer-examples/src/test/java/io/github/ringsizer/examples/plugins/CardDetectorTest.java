package io.github.ringsizer.examples.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.RingSizerBuilder;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.card.CardDetector;
import io.github.ringsizer.result.Warning;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

class CardDetectorTest extends PluginContract<CardDetector> {
    CardDetectorTest() {
        super(CardDetector.class, RingSizerBuilder::cardDetector);
    }

    @Override
    Stream<Named<CardDetector>> plugins() {
        CardDetector standard = CardDetector.standard();
        return Stream.of(
                Named.of("default", standard),
                Named.of(
                        "example",
                        new TappedCorners(sharesInEachView(
                                photo -> standard.detect(photo).get(0).corners()))));
    }

    @Override
    void assertHeeded(CardDetector plugin, SizingResult result) {
        assertThat(result.warnings().contains(Warning.CARD_UNCERTAIN)).isEqualTo(plugin instanceof TappedCorners);
    }
}
