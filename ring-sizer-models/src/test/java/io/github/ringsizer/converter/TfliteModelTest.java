package io.github.ringsizer.converter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TfliteModelTest {
    @ParameterizedTest
    @CsvSource({"0000,0", "3C00,1", "C000,-2", "7BFF,65504", "0001,5.9604645E-8", "3555,0.33325195"})
    void widensHalfPrecision(String bits, float expected) {
        assertThat(TfliteModel.widen((short) Integer.parseInt(bits, 16))).isEqualTo(expected);
    }
}
