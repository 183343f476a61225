package io.github.ringsizer.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RingFitTest {
    @Test
    void theZoneOrTheKnuckleDecidesWhicheverNeedsMore() {
        assertThat(RingFit.defaults().innerDiameterMm(18, 18.5)).isEqualTo(18);
        assertThat(RingFit.defaults().innerDiameterMm(18, 20)).isEqualTo(19);
        assertThat(RingFit.defaults().withKnuckleFactor(1).innerDiameterMm(18, 20))
                .isEqualTo(20);
    }

    @Test
    void allowancesAddUp() {
        assertThat(RingFit.defaults().withAllowanceMm(-0.25).withBandWidthMm(4).innerDiameterMm(18))
                .isEqualTo(17.75);
        assertThat(RingFit.defaults().withAllowanceMm(0.2).withBandWidthMm(8).innerDiameterMm(18))
                .isCloseTo(18.6, within(1e-9));
        assertThat(RingFit.defaults()
                        .withBandWidthMm(8)
                        .withWideBandAllowance(0)
                        .innerDiameterMm(18))
                .isEqualTo(18);
    }

    @Test
    void aBadFactorIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RingFit.defaults().withKnuckleFactor(95))
                .withMessageContainingAll("knuckleFactor", "95");
    }

    @Test
    void equalSettingsAreEqualValues() {
        assertThat(RingFit.defaults().withAllowanceMm(0.2))
                .isEqualTo(RingFit.defaults().withAllowanceMm(0.2))
                .isNotEqualTo(RingFit.defaults());
        assertThat(RingSize.of(17, 0.4))
                .isEqualTo(RingSize.of(17, 0.4))
                .hasSameHashCodeAs(RingSize.of(17, 0.4))
                .isNotEqualTo(RingSize.of(17, 0));
    }
}
