package io.github.ringsizer.confidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfidenceModelTest {
    @ParameterizedTest
    @CsvSource({"1,0,0,0.30,0.25", "0,1,0,0.30,0.25", "0,0,1,0.40,0.30"})
    void weighsAsSpecified(double card, double finger, double measurement, double contour, double sobel) {
        Evidence evidence = Evidence.of(card, finger, measurement);

        assertThat(ConfidenceModel.weighted().confidence(evidence)).isEqualTo(contour);
        assertThat(ConfidenceModel.weighted().confidence(evidence.withEdgeQuality(0)))
                .isEqualTo(sobel);
        assertThat(ConfidenceModel.weighted().confidence(evidence.withEdgeQuality(1)))
                .isCloseTo(sobel + 0.2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.851,HIGH", "0.85,MEDIUM", "0.6,MEDIUM", "0.599,LOW"})
    void levels(double confidence, ConfidenceLevel level) {
        assertThat(ConfidenceLevel.of(confidence)).isEqualTo(level);
    }
}
